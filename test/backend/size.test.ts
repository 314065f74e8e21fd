import { join } from "node:path";
import { expect, test } from "vitest";
import { compile } from "../../src/driver/compile.ts";
import { installedPath } from "../../src/installation/installation.ts";
import { temporaryFolder } from "../support/temporary-folder.ts";

async function scriptOf(main: string): Promise<string> {
  const { permutations } = await compile({ main, classpath: [installedPath("bench/programs")] });
  return permutations[0]?.script ?? expect.fail("it does not compile");
}

// A change in either direction fails, so that growth is a diff that someone accepts and a gain is kept.
test.each([
  ["Hello", 434],
  ["Containers", 4030],
])("%s takes %d bytes, give or take 3%", async (main, bytes) => {
  expect(Math.abs((await scriptOf(main)).length / bytes - 1)).toBeLessThan(0.03);
});

test("hello world has no exceptions, checks or class names", async () => {
  expect(await scriptOf("Hello")).not.toMatch(/catch|throw|java\./);
});

test("the collections program has no stack capture, long, float printing, identity hash or array tag", async () => {
  expect(await scriptOf("Containers")).not.toMatch(
    /new Error|BigInt|toExponential|WeakMap|isArray|java\.util\.(Hash|Array)/,
  );
});

test("exceptions are no errors of JavaScript in a module whose JSNI sees only strings", async () => {
  const classpath = [installedPath("bench/programs")];
  const { permutations } = await compile({ module: "small.Containers", classpath, out: temporaryFolder({}) });
  expect(permutations[0]?.script).toContain("java.util.NoSuchElementException");
  expect(permutations[0]?.script).not.toContain("Error.prototype");
});

test("a module that logs a string through JSNI is that call and little else", async () => {
  const folder = temporaryFolder({
    "p/Hello.gwt.xml": `<module><inherits name="com.google.gwt.core.Core"/><entry-point class="p.client.Hello"/></module>`,
    "p/client/Hello.java": `package p.client;
      public class Hello implements com.google.gwt.core.client.EntryPoint {
        public void onModuleLoad() { log("Hello"); }
        static native void log(String text) /*-{ $wnd.console.log(text); }-*/;
      }`,
  });
  const { permutations } = await compile({ module: "p.Hello", classpath: [folder], out: join(folder, "www") });
  expect(permutations[0]?.script).toContain('$wnd.console.log("Hello")');
  expect(permutations[0]?.script.length).toBeLessThan(150);
});
