import { expect, test } from "vitest";
import { compileFilter, type FileFilter } from "../../src/modules/ant-patterns.ts";

function accepts(filter: Partial<FileFilter>, path: string): boolean {
  return compileFilter({ includes: [], excludes: [], defaultExcludes: true, caseSensitive: true, ...filter })(path);
}

test.each([
  ["*.css", "a.css", true],
  ["*.css", "sub/a.css", false],
  ["**/*.css", "a.css", true],
  ["**/*.css", "x/y/a.css", true],
  ["img/", "img/x/a.png", true],
  ["img\\*.png", "img/a.png", true],
  ["a?c", "abc", true],
  ["a?c", "a/c", false],
  ["a/**/b/*", "a/b/x/b/c", true],
  ["a.(b)", "a.(b)", true],
  ["a.b", "axb", false],
  ["*.CSS", "a.css", false],
])("%s against %s", (pattern, path, expected) => {
  expect(accepts({ includes: [pattern] }, path)).toBe(expected);
});

test("excludes win, and the switches work", () => {
  expect(accepts({ includes: ["**"], excludes: ["**/*.bak"] }, "x/a.bak")).toBe(false);
  expect(accepts({ includes: ["*.CSS"], caseSensitive: false }, "a.css")).toBe(true);
  for (const path of ["x/.svn/entries", "a.html~", ".#a.java", ".git"]) {
    expect([accepts({}, path), accepts({ defaultExcludes: false }, path)]).toEqual([false, true]);
  }
});
