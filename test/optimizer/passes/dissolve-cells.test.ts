import { expect, test } from "vitest";
import { dissolveCells } from "../../../src/optimizer/passes/dissolve-cells.ts";
import { after } from "../../support/ir.ts";

const dissolved = (body: string) => after(`static Object kept; static int f(int n) { ${body} }`, dissolveCells);

test.each([
  ["int[] c = {n}; c[0] = c[0] + 2; return c[0];", "c = n; c = c + 2; return c;"],
  ["int[] c = new int[1]; return c[0];", "c = 0; return c;"],
])("%s needs no array", (body, expected) => {
  expect(dissolved(body)).toBe(expected);
});

test.each([
  ["is stored", "int[] c = {n}; kept = c; return c[0];"],
  ["has another index", "int[] c = {n}; return c[0] + c[n];"],
  ["has two elements", "int[] c = {n, n}; return c[0];"],
  ["shares its local", "int[] c = {n}; if (n > 0) c = (int[]) kept; return c[0];"],
  ["may refuse a value", "Object[] c = new String[1]; c[0] = kept; return 0;"],
])("an array stays that %s", (_, body) => {
  expect(dissolved(body)).toContain("0]");
});
