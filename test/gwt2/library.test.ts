import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compile } from "../../dist/index.js";
import { projectModules } from "../../src/driver/project-modules.ts";
import { serve, useBrowser } from "../support/browser.ts";
import { GWT_USER, useJars } from "../support/gwt-user.ts";
import { compileWith, saidAt } from "../support/gwt-user-page.ts";
import { temporaryFolder } from "../support/temporary-folder.ts";

const visit = useBrowser();
const jars = useJars(GWT_USER);

/** The statements begin on line 3. */
const app = (statements, elements = "", members = "") => ({
  "p/App.gwt.xml": `<module>${elements}<entry-point class="p.client.App"/></module>`,
  "p/public/index.html": '<!doctype html><script src="p.App.nocache.js"></script>',
  "p/client/App.java": `package p.client; import com.google.gwt.core.client.*;
    public class App implements EntryPoint { public void onModuleLoad() {
      ${statements}
    } static native void say(String text) /*-{ $wnd.said.push(text); }-*/; ${members} }`,
});

test("a generator of gwt-user that gwtc lacks gives one error, at the GWT.create", async () => {
  const features = {
    "com.google.web.bindery.requestfactory.gwt.rebind.RequestFactoryGenerator": "RequestFactory",
    "com.google.gwt.validation.rebind.ValidatorGenerator": "Bean Validation",
  };
  const each = (make, separator = "") => Object.keys(features).map(make).join(separator);
  const files = app(
    each((_, at) => `GWT.create(I${at}.class);`, "\n"),
    each((name, at) => `<generate-with class="${name}"><when-type-is class="p.client.App.I${at}"/></generate-with>`),
    each((_, at) => `interface I${at} {}`),
  );
  expect((await compileWith(jars[0], files)).messages).toEqual(
    Object.entries(features).map(
      ([generator, feature], at) =>
        `App.java:${at + 3}: error: p.client.App.I${at} needs ${feature}, so the generator ${generator} must run on a JVM, but gwt-dev 2.x is not on the classpath`,
    ),
  );
});

test("strict judges the project's code, and not that of gwt-user", async () => {
  const files = app("say(GWT.getModuleName());", '<inherits name="com.google.gwt.user.User"/>');
  const strict = () => ({ strict: true });
  expect(await compileWith(jars[0], files, strict)).toMatchObject({ ok: true, messages: [] });
  const unused = { "p/client/Unused.java": "package p.client; class Unused { java.net.ServerSocket socket; }" };
  expect(await compileWith(jars[0], { ...files, ...unused }, strict)).toMatchObject({
    ok: false,
    messages: [expect.stringMatching(/^Unused.java:1: error: java.net.ServerSocket/)],
  });
});

test("an error in an old gwt-user names its version, and one in the project does not", async () => {
  const folder = temporaryFolder(app("", '<inherits name="p.Missing"/>'));
  const hintsWith = async (version, module) => {
    const jar = join(temporaryFolder({}), `gwt-user-${version}.jar`);
    symlinkSync(jars[0], jar);
    const { messages } = await compile({ module, classpath: [folder, jar], out: join(folder, "www") });
    expect(messages).toHaveLength(1);
    return messages[0].hints.join();
  };
  expect(await hintsWith("2.7.0", "com.google.gwt.Later")).toContain("this is gwt-user 2.7.0");
  expect(await hintsWith("2.10.0", "com.google.gwt.Later")).not.toContain("this is");
  expect(await hintsWith("2.7.0", "p.App")).not.toContain("this is");
});

test("without gwt-user, a class or a package of GWT 2 gets a hint that names it", async () => {
  const folder = temporaryFolder({
    ...app("new Simple(); new Imported(); new Wild();", '<inherits name="com.google.gwt.user.User"/>'),
    "p/client/Simple.java": "package p.client; import com.google.gwt.user.client.ui.*; class Simple { LayoutPanel a; }",
    "p/client/Imported.java": `package p.client; import com.google.gwt.core.client.Scheduler;
      class Imported { Object a = Scheduler.get(); }`,
    "p/client/Wild.java":
      "package p.client; import com.google.gwt.event.dom.client.*; class Wild { Object a = new ClickEvent(); }",
  });
  const { messages } = await compile({ module: "p.App", classpath: [folder], out: join(folder, "www") });
  const hinted = messages.filter(({ hints }) => hints.join().includes("put gwt-user.jar on the classpath"));
  expect(new Set(hinted.map(({ path }) => /\w+(?=\.java)/.exec(path)?.[0]))).toEqual(
    new Set(["Simple", "Imported", "Wild"]),
  );
});

test("a project's copy of a class of gwt-user wins, and fragments are prefetched by name", async () => {
  const callback = (body) =>
    `new RunAsyncCallback() { public void onFailure(Throwable t) { say("failed"); } public void onSuccess() { ${body} } }`;
  const { ok, messages, out } = await compileWith(jars[0], {
    ...app(
      `say(Duration.whose());
      RunAsyncCode first = RunAsyncCode.runAsyncCode(First.class);
      RunAsyncCode second = RunAsyncCode.runAsyncCode(Second.class);
      Prefetcher.prefetch(second);
      Prefetcher.prefetch(first);
      say(first.isLoaded() + " " + second.isLoaded());
      Prefetcher.start();
      Scheduler.get().scheduleFixedDelay(() -> {
        if (!first.isLoaded()) return true;
        say("prefetched " + second.isLoaded());
        GWT.runAsync(First.class, ${callback('say("first");')});
        GWT.runAsync(Second.class, ${callback('say("second " + RunAsyncCode.runAsyncCode(Second.class).isLoaded()); say("done");')});
        return false;
      }, 10);`.replace(/\b(RunAsyncCode|Prefetcher)\b/g, "com.google.gwt.core.client.prefetch.$1"),
      "",
      "interface First {} interface Second {}",
    ),
    "com/google/gwt/core/client/Duration.java": `package com.google.gwt.core.client; public class Duration {
      public static String whose() { return "the project's"; }
      public static double currentTimeMillis() { return System.currentTimeMillis(); }
      public int elapsedMillis() { return 0; } }`,
  });
  expect([ok, messages]).toEqual([true, []]);
  expect(await saidAt(await visit(), `${await serve(out)}p.App/index.html`)).toEqual([
    "the project's",
    "false false",
    "prefetched false",
    "first",
    "second true",
  ]);
});

test.each([true, false])("JavaScript reads the message of a Java exception as with GWT, draft: %s", async (draft) => {
  const files = app(
    `say(seen(() -> { throw new IllegalArgumentException("boom"); })); say("done");`,
    "",
    `static native String seen(Runnable action) /*-{
      try { action.@Runnable::run()(); } catch (e) { var first = e.message; e.message += "!"; return first + "|" + e.message; }
    }-*/;`,
  );
  const { out } = await compileWith(jars[0], files, () => ({ draft }));
  expect(await saidAt(await visit(), `${await serve(out)}p.App/index.html`)).toEqual([
    "java.lang.IllegalArgumentException: boom|java.lang.IllegalArgumentException: boom!",
  ]);
});

/** The texts are those of GWT 2.13's output in these zones. */
test("a Date is written as with GWT", async () => {
  const files = app(`java.util.Date date = new java.util.Date(0); say("" + date);
    say("" + date.toLocaleString().equals(JsDate.create(0).toLocaleString())); say("done");`);
  const url = `${await serve((await compileWith(jars[0], files)).out)}p.App/index.html`;
  for (const [timezoneId, text] of Object.entries({
    UTC: "Thu Jan 01 00:00:00 GMT+000 1970",
    "America/St_Johns": "Wed Dec 31 20:30:00 GMT-330 1969",
    "Australia/Sydney": "Thu Jan 01 10:00:00 GMT+1000 1970",
  })) {
    const visited = await visit();
    const devTools = await visited.page.context().newCDPSession(visited.page);
    await devTools.send("Emulation.setTimezoneOverride", { timezoneId });
    expect(await saidAt(visited, url)).toEqual([text, "true"]);
  }
});

/** GWT 2.13's output calls the handler with the exception itself, and the console shows one error with the exception's frames. */
test.each([true, false])("what leaves onModuleLoad is reported once, as with GWT, draft: %s", async (draft) => {
  const files = app(
    `GWT.setUncaughtExceptionHandler(e -> { say(e.getClass().getName() + " " + e.getCause()); say("done"); });
    failDeep(1);`,
    "",
    `static void failDeep(int depth) {
      if (depth == 0) throw new IllegalStateException("no", new Error("why"));
      failDeep(depth - 1);
      say("unreached");
    }`,
  );
  const { out } = await compileWith(jars[0], files, () => ({ draft, style: "pretty" }));
  const visited = await visit();
  const shown = [];
  visited.page.on("console", (message) => message.args().length > 0 && shown.push(message.text()));
  visited.page.on("pageerror", ({ stack }) => shown.push(stack));
  expect(await saidAt(visited, `${await serve(out)}p.App/index.html`)).toEqual([
    "java.lang.IllegalStateException java.lang.Error: why",
  ]);
  await expect
    .poll(() => shown)
    .toEqual([expect.stringMatching(/^Error: java.lang.IllegalStateException: no\n.*failDeep/s)]);
});

test("a module that has only gwt-user's entry points is no application", () => {
  const user = '<inherits name="com.google.gwt.user.User"/>';
  const folder = temporaryFolder({ ...app("", user), "p/Widgets.gwt.xml": `<module>${user}</module>` });
  expect(projectModules({ classpath: [folder, jars[0]] })).toEqual(["p.App"]);
});
