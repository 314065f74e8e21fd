import { expect, test } from "vitest";
import { serve, useBrowser } from "../support/browser.ts";
import { compileSketch } from "../support/module.ts";

const visit = useBrowser();
const NULL = 'RootPanel.get("absent").add(new Label("x"));'.replace(
  /RootPanel|Label/g,
  "com.google.gwt.user.client.ui.$&",
);
const later = (code) => `new com.google.gwt.user.client.Timer() { public void run() { ${code} } }.schedule(1);`;

test.each([
  ["a failed null check at the start", NULL, "java.lang.NullPointerException"],
  ["a failed null check in a callback", later(NULL), "java.lang.NullPointerException"],
  ["an exception in a callback", later('throw new IllegalStateException("late");'), "IllegalStateException: late"],
])("the console of a minified module names %s", async (_, code, expected) => {
  const { output, messages } = await compileSketch({
    code,
    elements: '<inherits name="com.google.gwt.user.User"/>',
    files: { "public/index.html": '<!doctype html><script src="p.App.nocache.js"></script>' },
  });
  expect(messages).toEqual([]);
  const { page, errors } = await visit();
  page.on("console", (message) => errors.push(message.text()));
  await page.goto(`${await serve(output)}index.html`);
  await expect.poll(() => errors.join(), { timeout: 10_000 }).toContain(expected);
});

const FUNCTION = `package p.client; import jsinterop.annotations.*;
  @JsFunction public interface Task { void run(); }
  class Page { @JsMethod(namespace = JsPackage.GLOBAL) static native void setTimeout(Task task); }`;
const ODD = `package p.client; public class Odd extends RuntimeException {
    static native Object pass(Object value) /*-{ return value || {}; }-*/;
    static void check() {
      Object odd = pass(new Odd()), plain = pass(new Object()), foreign = pass(null);
      boolean isObject = odd.equals(odd) && !plain.equals(odd) && odd.hashCode() == System.identityHashCode(odd);
      if (!isObject || odd instanceof com.google.gwt.core.client.JavaScriptObject || odd.getClass() == foreign.getClass())
        throw new AssertionError();
    } }`;

test.each([true, false])("window.onerror gets an Error with the exception's text (draft: %s)", async (draft) => {
  const { output, messages } = await compileSketch({
    code: `Odd.check(); Page.setTimeout(() -> { throw new Odd(); }); ${later('throw new IllegalStateException("late");')}
      throw new IllegalArgumentException("early");`,
    elements: '<inherits name="com.google.gwt.user.User"/>',
    files: {
      "client/Task.java": FUNCTION,
      "client/Odd.java": ODD,
      "public/index.html": `<!doctype html><script>
        heard = []; onerror = (...details) => heard.push(details[4] instanceof Error && details[4].message);
        </script><script src="p.App.nocache.js"></script>`,
    },
    options: { draft },
  });
  expect(messages).toEqual([]);
  const { page } = await visit();
  await page.goto(`${await serve(output)}index.html`);
  await expect
    .poll(() => page.evaluate("heard.toSorted()"), { timeout: 10_000 })
    .toEqual(["java.lang.IllegalArgumentException: early", "java.lang.IllegalStateException: late", "p.client.Odd"]);
});

const FAILING = `package p.client; public class Failing {
    static void byItself(int depth) { if (depth > 0) byItself(depth - 1); else throw new IllegalStateException("own"); }
    static native void inScript(int depth) /*-{ $wnd.thrower(); }-*/;
    static void passOn() { try { inScript(1); } catch (RuntimeException e) { throw new RuntimeException[] {e}[0]; } }
    static void flood() { for (int i = 0; i < 1000; i++) Page.keep(new IllegalStateException("many")); } }`;

test.each(["pretty", "obf"])("an exception that reaches the page has a stack (%s)", async (style) => {
  const { output, messages } = await compileSketch({
    code: "Page.setTimeout(() -> Failing.byItself(1)); Page.setTimeout(() -> Failing.passOn()); Page.setTimeout(Failing::flood);",
    elements: '<inherits name="com.google.gwt.user.User"/>',
    files: {
      "client/Task.java": FUNCTION.replace(
        "class Page {",
        "$& @JsMethod(namespace = JsPackage.GLOBAL) static native void keep(Object error);",
      ),
      "client/Failing.java": FAILING,
      "public/index.html": `<!doctype html><script>
        stacks = []; onerror = (...details) => stacks.push(details[4].stack); kept = []; keep = (error) => kept.push(error);
        function thrower() { throw new RangeError("foreign"); }
        </script><script src="p.App.nocache.js"></script>`,
    },
    options: { style },
  });
  expect(messages).toEqual([]);
  const { page } = await visit();
  await page.goto(`${await serve(output)}index.html`);
  await expect.poll(() => page.evaluate("kept.length"), { timeout: 10_000 }).toBe(1000);
  expect(await page.evaluate("stacks")).toEqual([
    expect.stringMatching(/^java.lang.IllegalStateException: own\n +at .*cache.js/s),
    expect.stringMatching(/^com.google.gwt.core.client.JavaScriptException.*at thrower/s),
  ]);
  expect(await page.evaluate('kept.some(({ stack }) => stack === "java.lang.IllegalStateException: many\\n")')).toBe(
    style === "obf",
  );
  expect(await page.evaluate('"use strict"; kept[0].stack = "changed"; kept[0].stack')).toBe("changed");
});
