import { expect, test } from "vitest";
import { after } from "../../support/ir.ts";

/** A switch expression is a sequence with real statements. Binding unnests it. */
const SWITCH = "(switch (n) { case 0 -> 1; default -> 2; })";

function unnested(body: string): string {
  const text = after(`static int g() { return 1; } static void f(int n) { ${body} }`);
  return text.replace(/\w+: switch \(n\) \{[^}]*\}/, "SWITCH");
}

test("an earlier operand is saved before the statements of a later one", () => {
  expect(unnested(`n = g() + ${SWITCH};`)).toMatch(/^operand = T.g\(\); .*SWITCH.* n = operand \+ \w+;$/);
});

test("the statements of a right operand run only if it does", () => {
  expect(unnested(`boolean b = n > 0 || ${SWITCH} > 1;`)).toMatch(
    /^holds = n > 0; if \(!holds\) \{ .*SWITCH.* \} b = holds;$/,
  );
});

test("those of a loop's test run on every round", () => {
  expect(unnested(`while (${SWITCH} > 1) g();`)).toMatch(/while \(true\) \{ .*SWITCH.* break \w+; \} T.g\(\); \}$/);
});

test("a continue does not skip those of a loop's update", () => {
  expect(unnested(`for (; n > 0; n = ${SWITCH}) continue;`)).toMatch(/iteration: \{ break iteration; \} .*SWITCH/);
});
