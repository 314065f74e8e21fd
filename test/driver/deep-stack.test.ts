import { expect, test } from "vitest";
import { gwtc } from "../support/command.ts";
import { temporaryFolder } from "../support/temporary-folder.ts";

function run(statements: string) {
  const source = `class Main { public static void main(String[] args) { int n = args.length; ${statements} } }`;
  return gwtc(temporaryFolder({ "Main.java": source }), "run", "Main");
}

const numbers = (count: number) => Array.from({ length: count }, (_, index) => index);
const print = (expression: string | number) => `System.out.println(${expression});`;

test.each([
  ["a concatenation of 5,000 terms", print(`(""${' + n + "x"'.repeat(2500)}).length()`), "5000"],
  [
    "2,000 else-ifs",
    numbers(2000)
      .map((i) => `if (n + 1999 == ${i}) ${print(i)}`)
      .join(" else "),
    "1999",
  ],
  ["a chain of 1,000 calls", print(`new StringBuilder()${".append(n)".repeat(1000)}.length()`), "1000"],
  [
    "40 nested loops that each declare a variable",
    `${numbers(40)
      .map((i) => `for (int i${i} : new int[1]) { int v${i};`)
      .join("")}
     ${numbers(40)
       .map((i) => `v${i} = 1;`)
       .join("")} ${print("v0")} ${"}".repeat(40)}`,
    "1",
  ],
])("%s", (_, statements, expected) => {
  expect(run(statements)).toEqual({ status: 0, stdout: `${expected}\n`, stderr: "" });
});

test("nesting beyond the limit is refused with a message", () => {
  const { status, stderr } = run(print(`${"(".repeat(500_000)}n${")".repeat(500_000)}`));
  expect([status, stderr]).toEqual([1, expect.stringMatching(/error: .*nests too deeply/)]);
});
