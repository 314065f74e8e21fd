import { expect, test } from "vitest";
import { compile } from "../../src/driver/compile.ts";
import { temporaryFolder } from "../support/temporary-folder.ts";

const OTHER = `package p; public class Other {
  private static int secret; public static int opened;
  private static void conceal() {} public static void reveal() {}
  private static class Hidden {} public static class Shown {}
}`;

async function errorsOf(imports: string, statement: string): Promise<string> {
  const folder = temporaryFolder({
    "p/Other.java": OTHER,
    "T.java": `import p.Other; ${imports} class T extends Other { public static void main(String[] args) { ${statement} } }`,
  });
  const { ok, messages } = await compile({ main: "T", classpath: [folder] });
  expect(ok).toBe(false);
  return JSON.stringify(messages);
}

test.each([
  ["", "Other.NAMEx = 1;", "secret", "opened"],
  ["", "NAMEx = 1;", "secret", "opened"],
  ["", "Other.NAMEx();", "conceal", "reveal"],
  ["", "NAMEx();", "conceal", "reveal"],
  ["", "int i = Other.NAME;", "conceal", "reveal"],
  ["", "Runnable r = Other::NAMEx;", "conceal", "reveal"],
  ["", "Other.NAMEx value;", "Hidden", "Shown"],
  ["import p.Other.NAMEx;", "", "Hidden", "Shown"],
  ["import static p.Other.NAMEx;", "", "secret", "opened"],
])("a hint for %s%s names only what the code may use", async (imports, statement, hidden, usable) => {
  const errorsFor = (name: string) => errorsOf(imports.replace("NAME", name), statement.replace("NAME", name));
  expect(await errorsFor(hidden)).not.toContain("did you mean");
  expect(await errorsFor(usable)).toMatch(new RegExp(`did you mean (to call )?'${usable}`));
});

test("a method that Object never had is not blamed on the emulation", async () => {
  expect(await errorsOf("", "new Object().length();")).not.toContain("emulates");
  expect(await errorsOf("", "System.loadLibrary(null);")).toContain("emulates");
});

test("a method with thousands of errors gets them all, and guesses for the first hundred", async () => {
  const statements = Array.from({ length: 5000 }, (_, index) => `int value${index} = valu${index + 1};`);
  const messages = JSON.parse(await errorsOf("", `int value5000 = 0; ${statements.join("\n")}`));
  expect(messages).toHaveLength(5000);
  expect(messages.findLastIndex(({ hints }) => hints.length > 0)).toBe(99);
});
