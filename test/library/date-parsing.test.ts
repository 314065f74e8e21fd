import { expect, onTestFinished, test, vi } from "vitest";
import { compileSketch } from "../support/module.ts";

/** A pattern, a text, and what `parse` and `parseStrict` of GWT 2.13 give in Berlin. Null stands for an exception. */
const FIELDS: [string, string, number | null, number | null][] = [
  ["yyyy-MM-dd", "2001-02-30", 983487600000, null],
  ["yyyy-MM-dd", "2001-02-29", 983401200000, null],
  ["yyyy-MM-dd", "2004-02-29", 1078009200000, 1078009200000],
  ["yyyy-MM-dd", "2001-13-01", 1009839600000, null],
  ["yyyy-MM-dd HH:mm", "2001-01-05 24:00", 978735600000, null],
  ["yyyy-MM-dd kk:mm", "2001-01-05 24:00", 978649200000, 978649200000],
  ["yyyy-MM-dd kk:mm", "2001-01-05 25:00", 978739200000, null],
  ["yyyy-MM-dd kk:mm", "2001-01-05 00:00", 978649200000, null],
  ["yyyy-MM-dd HH:mm", "2001-01-05 23:60", 978735600000, null],
  ["yyyy-MM-dd HH:mm:ss", "2001-01-05 23:59:60", 978735600000, null],
  ["yyyy-MM-dd HH:mm:ss.SSS", "2001-01-05 23:59:59.999", 978735599999, 978735599999],
  ["yyyy-MM-dd hh:mm a", "2001-01-05 13:00 PM", 978696000000, 978696000000],
  ["yyyy-MM-dd hh:mm a", "2001-01-05 13:00 AM", 978696000000, 978696000000],
  ["yyyy-MM-dd hh:mm a", "2001-01-05 12:00 AM", 978649200000, 978649200000],
  ["yyyy-MM-dd hh:mm a", "2001-01-05 00:00 PM", 978692400000, 978692400000],
  ["yyyy-MM-dd KK:mm a", "2001-01-05 12:00 AM", 978692400000, 978692400000],
  ["yyyy-MM-dd KK:mm a", "2001-01-05 12:00 PM", 978692400000, 978692400000],
  ["yyyy-MM-dd HH:mm", "2021-03-28 02:30", 1616895000000, 1616895000000],
  ["EEE yyyy-MM-dd", "Mon 2021-03-28", null, null],
  ["MMM d, yyyy", "Feb 31, 2021", 1614726000000, null],
];

/** In the hours that Berlin, New York or São Paulo leave out or have twice, and on another day than in Greenwich. */
const STAMPS = [
  "Sun 2021-03-28 02:30 +0000",
  "Sun 2021-10-31 02:30 +0200",
  "Sun 2021-10-31 02:30 +0100",
  "Sun 2021-03-14 02:30 -0500",
  "Sun 2017-10-15 00:30 +0530",
  "Sun 2021-03-28 23:30 -0800",
  "Fri 2011-12-30 12:00 +0000",
];

async function parser(rows: readonly (readonly [string, string, ...unknown[]])[]) {
  const calls = rows.flatMap(([pattern, text]) =>
    ["parse", "parseStrict"].map(
      (method) => `try { say(DateTimeFormat.getFormat("${pattern}").${method}("${text}").getTime()); }
        catch (IllegalArgumentException refused) { say(null); }`,
    ),
  );
  const { run } = await compileSketch({ code: calls.join("\n") });
  onTestFinished(() => void vi.unstubAllEnvs());
  return (zone: string) => {
    vi.stubEnv("TZ", zone);
    return run();
  };
}

test("parse carries a field that is too large into the next, and parseStrict refuses it", async () => {
  expect((await parser(FIELDS))("Europe/Berlin")).toEqual(FIELDS.flatMap((row) => row.slice(2).map(String)));
});

test("a text with an offset names one instant in every zone", async () => {
  const parse = await parser(STAMPS.map((text) => ["EEE yyyy-MM-dd HH:mm Z", text]));
  const instants = STAMPS.map((text) => String(Date.parse(text.replace(/^\w+ (\S+) (\S+) (...)(..)/, "$1T$2$3:$4"))));
  for (const zone of ["UTC", "Europe/Berlin", "America/New_York", "America/Sao_Paulo", "Pacific/Apia"])
    expect(parse(zone), zone).toEqual(instants.flatMap((instant) => [instant, instant]));
});
