import { expect } from "vitest";

/** Each file is its name and its lines. A line with a pattern wants one such message, at its `^`, and there may be no others. */
export function expectAtCarets(messages, files): void {
  const said = messages.map(({ path, line, column, severity, message, hints }) => [
    `${path?.split(/[/\\]/).pop()}:${line}:${column}`,
    `${severity}: ${message} ${hints.join(" ")}`,
  ]);
  const expected = files.flatMap(([name, lines]) =>
    lines.flatMap(([line, message], at) =>
      message === undefined ? [] : [[`${name}:${at + 1}:${line.indexOf("^") + 1}`, expect.stringMatching(message)]],
    ),
  );
  expect(Object.fromEntries(said)).toEqual(Object.fromEntries(expected));
  expect(said).toHaveLength(expected.length);
}
