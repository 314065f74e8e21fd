import { expect, test } from "vitest";
import { isLiteralScript } from "../../src/analysis/script-literals.ts";

test.each([
  ["return [];", true],
  ["return { click: $java$0, /* c */ 'a b': [1, 'x', null] };", true],
  ["return { click: $java$0() };", false],
  ["return { a: $wnd };", false],
  ["return { [key]: 1 };", false],
  ["return { ...other };", false],
  ["return [][0].x;", false],
  ["return [1, count++];", false],
  ["return {}, $java$0();", false],
])("%s", (body, expected) => {
  expect(isLiteralScript({ code: `function () { ${body} }` } as never)).toBe(expected);
});
