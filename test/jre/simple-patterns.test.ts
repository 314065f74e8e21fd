import { expect, test } from "vitest";
import { isSimplePattern } from "../../src/frontend/lower/regex-calls.ts";
import { mainProgram } from "../support/main-program.ts";

const PIECES =
  String.raw`a a a [ab] . ( ( (?: (?<n> (?= (?<! (?> (?i) ) ) ) | * + ? {2} {0,1} ^ $ \b \R \1 \\ \) \p{L} \Q \E \c`
    .split(" ")
    .concat(" ", "#\n");

function randomPatterns(count: number): string[] {
  let state = 7;
  const below = (bound: number) => {
    state = (state * 48271) % 2147483647;
    return state % bound;
  };
  return Array.from({ length: count }, () =>
    Array.from({ length: 2 + below(6) }, () => PIECES[below(PIECES.length)]).join(""),
  );
}

function isBalanced(regex: string): boolean {
  return regex.split("(").length === regex.split(")").length;
}

test("no pattern that the compiler calls simple asks for the backtracker when it runs", async () => {
  const simple = [...new Set(randomPatterns(40_000))].filter(isBalanced).filter(isSimplePattern);
  const chosen = [...simple.filter((regex) => regex.includes("(")).slice(0, 1000), ...simple.slice(0, 600)];
  expect(chosen).toHaveLength(1600);
  const cases = chosen.map(
    (regex, index) => `case ${index} -> java.util.regex.Pattern.compile(${JSON.stringify(regex)}, flags);`,
  );
  const program = await mainProgram(
    `static Object patternOf(int index, int flags) { return switch (index) { ${cases.join("\n")} default -> null; }; }`,
    `for (int i = 0; i < ${2 * chosen.length}; i++) {
      try {
        ((java.util.regex.Pattern) patternOf(i / 2, i % 2 * java.util.regex.Pattern.COMMENTS)).matcher("a").find();
      } catch (java.util.regex.PatternSyntaxException malformed) {
        continue;
      }
    }`,
    { draft: true },
  );
  expect(program.script).not.toContain("cannot find grapheme clusters");
  expect(program.run()).toEqual({ status: 0, stdout: "", stderr: "" });
});
