import { expect, test } from "vitest";
import { mainProgram } from "../support/main-program.ts";

/** Each feature is known by a text that only its code holds. */
const FEATURES = {
  formatter: "HIklMSLNpzZsQBbhAaCYyjmdeRTrDFc",
  times: "a b d T Z Y",
  bigDecimal: "BigDecimal",
  javaTime: "Unsupported field",
  timeParsing: "could not be parsed",
  zones: "Unknown time-zone ID",
  regex: "Unclosed group",
  backtracker: "cannot find grapheme clusters",
  charsets: "Shift_JIS",
  streams: "stream has already been operated upon",
};

test.each([
  ['"hello"', []],
  ["new java.util.HashMap<>(java.util.Map.of(1L, new java.util.ArrayList<>(java.util.List.of(args))))", []],
  ['String.format("%d %.2f %%t", (long) args.length, 0.5)', ["formatter"]],
  ['"%s".formatted(new java.util.Date(args.length))', ["formatter"]],
  ["String.format(args[0], args.length)", ["formatter"]],
  ['String.format("%1$-5tY", (long) args.length)', ["formatter", "times"]],
  ['args[0].getBytes(java.nio.charset.Charset.forName("UTF-8")).length', []],
  ["java.nio.charset.Charset.forName(args[0])", ["charsets"]],
  ['"a".matches(args[0] + "(b)+")', ["regex", "backtracker"]],
  ['args[0].split("\\\\s*(,|;)\\\\s*").length + args[0].replaceAll("(\\\\p{L}+)(\\\\.\\\\d+)?", "$1")', ["regex"]],
  ['args[0].matches("(?:(a)|b)+")', ["regex", "backtracker"]],
])("printing %s brings in only %j", async (expression, expected) => {
  const { script } = await mainProgram("", `System.out.println(${expression});`);
  const found = Object.entries(FEATURES).filter(([, text]) => script.includes(text));
  expect(found.map(([name]) => name)).toEqual(expected);
});

test("date arithmetic brings in neither parsing nor zones", async () => {
  const program = await mainProgram("", "System.out.println(java.time.LocalDate.of(2020, 1, 31).plusMonths(1));");
  expect(program.run().stdout).toBe("2020-02-29\n");
  expect(program.script).not.toContain(FEATURES.timeParsing);
  expect(program.script).not.toContain(FEATURES.zones);
});
