import { expect, test } from "vitest";
import { mainProgram } from "../support/main-program.ts";

const BRANCHING = "static int f(int n) { return n < 2 ? 7777 : f(n - 1) + f(n - 2); }";

test.each([
  ["branches", BRANCHING, "obf", 2, "62216"],
  [
    "loops",
    "static int f(int n) { int sum = 7777; for (int i = 0; i < n; i++) sum += f(i); return sum; }",
    "obf",
    2,
    "248864",
  ],
  ["is a chain", "static int f(int n) { return n == 0 ? 7777 : f(n - 1) + n; }", "obf", 1, "7792"],
  ["branches, in a readable style", BRANCHING, "pretty", 1, "62216"],
] as const)("the copies of a method whose recursion %s", async (_, member, style, copies, printed) => {
  const program = await mainProgram(member, "System.out.print(f(args.length + 5));", { style });
  expect(program.script.match(/7777/g)).toHaveLength(copies);
  expect(program.run().stdout).toBe(printed);
});
