import { expect, test } from "vitest";
import { errorAt, warningAt } from "../../src/diagnostics/diagnostic.ts";
import { renderJson, renderText, toMessages } from "../../src/diagnostics/render.ts";
import { SourceFile } from "../../src/diagnostics/source-file.ts";

const file = new SourceFile("a/B.java", "class B {\r\n\tint x = y;\r\n}");

test("text shows the place, the line, a caret under the column, and hints", () => {
  const messages = toMessages([errorAt(file, file.text.indexOf("y"), "cannot find y", "did you mean x?")]);
  expect(messages.map((message) => renderText(message, false))).toEqual([
    "a/B.java:2:10: error: cannot find y\n\tint x = y;\n\t        ^\n  did you mean x?\n",
  ]);
});

test("JSON is one object a line", () => {
  expect(toMessages([warningAt(file, 0, "two\nlines")]).map(renderJson)).toEqual([
    '{"severity":"warning","path":"a/B.java","line":1,"column":1,"message":"two\\nlines","hints":[]}\n',
  ]);
});

test("the order is by file and place, and a repetition is dropped", () => {
  const other = new SourceFile("a/A.java", "class A {}");
  const diagnostics = [errorAt(file, 9, "d"), errorAt(file, 2, "c"), errorAt(other, 5, "b"), errorAt(null, 0, "a")];
  expect(toMessages([...diagnostics, errorAt(file, 2, "c")]).map(({ message }) => message)).toEqual([..."abcd"]);
});

test("a long line is cut around the caret, and control characters are masked", () => {
  const long = new SourceFile("L.java", `${"a".repeat(5000)}\u001b[2J${"b".repeat(5000)}`);
  const [, line = "", caret = ""] = toMessages([errorAt(long, 5000, "bad")]).flatMap((message) =>
    renderText(message, false).split("\n"),
  );
  expect(line.length).toBeLessThan(170);
  expect(line.slice(caret.length - 1)).toMatch(/^\?\[2Jb+\.\.\.$/);
});
