import type * as es from "estree";
import { expect, test } from "vitest";
import { resultKindOf } from "../../src/backend/script-results.ts";
import { parseSnippet } from "../../src/backend/snippet.ts";

test.each([
  ["return !!a && a.b == 1", "boolean"],
  ["return a && a.b == 1", null],
  ["return a || false", "defined"],
  ["return a | 0", "int"],
  ["return a >>> 0", null],
  ["return a ? 1 : 2.5", "defined"],
  ["return 'x' + a", "string"],
  ["return a + 1", null],
  ["return new Map()", "defined"],
  ["if (a) return; return true", null],
])("%s gives %s", (body, kind) => {
  expect(resultKindOf(parseSnippet(`function (a) { ${body}; }`).tree as es.FunctionExpression)).toBe(kind);
});
