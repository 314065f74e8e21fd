import { expect, test } from "vitest";
import { mainProgram } from "../support/main-program.ts";

const MEMBERS = `static class Secret implements AutoCloseable { public void close() {} }
  static void fail(String[] args) { Object value = args.length == 0 ? new Secret() : "a"; System.out.println((String) value); }`;

test.each([
  ["catches nothing", "fail(args);"],
  ["ignores what it catches", "try { fail(args); } catch (ClassCastException e) { System.out.println(1); }"],
  ["looks at another exception", "try { fail(args); } catch (IllegalStateException e) { System.out.println(e); }"],
  ["only closes a resource", "try (Secret secret = new Secret()) { fail(args); }"],
])("a program that %s has no message for a failed cast", async (_, statements) => {
  expect((await mainProgram(MEMBERS, statements)).script).not.toMatch(/cannot be cast|Secret/);
});

test.each([{ failureMessages: true }, { draft: true }])(
  "an uncaught failure has its message with %o",
  async (options) => {
    expect((await mainProgram(MEMBERS, "fail(args);", options)).run().stderr).toContain(
      "java.lang.ClassCastException: class T$Secret cannot be cast to class java.lang.String (",
    );
  },
);

test("the message names a value that JavaScript made", async () => {
  const program = await mainProgram(
    "static native Object make() /*-{ return {}; }-*/;",
    "try { System.out.println((String) make()); } catch (ClassCastException e) { System.out.println(e.getMessage()); }",
  );
  expect(program.run().stdout).toContain("JavaScriptObject cannot be cast to class java.lang.String");
});
