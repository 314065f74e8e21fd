import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { benchmarkPage } from "../../src/junit/benchmark-viewer.ts";
import { temporaryFolder } from "../support/temporary-folder.ts";

test.each([
  ["0.000674", ["0", "200 ns", "400 ns", "600 ns", "800 ns"]],
  ["13.7", ["0", "5 ms", "10 ms", "15 ms"]],
  ["1900", ["0", "500 ms", "1 s", "1.5 s", "2 s"]],
  ["Infinity", ["0", "200 µs", "400 µs", "600 µs", "800 µs", "1 ms"]],
])("the axis for %s ms has round, short labels", (timing, labels) => {
  const folder = temporaryFolder({
    "report.xml": `<gwt_benchmark_report><category><benchmark><result><trial timing="${timing}"/></result></benchmark>
      </category></gwt_benchmark_report>`,
  });
  expect(benchmarkPage(folder).match(/(?<=text-anchor="end">)[^<]*/g)).toEqual(labels);
});

test("what cannot be read is the user's error", () => {
  const folder = temporaryFolder({ "folder.xml/notes.txt": "" });
  expect(() => benchmarkPage(folder)).toThrow("has no benchmark report");
  expect(() => benchmarkPage(join(folder, "folder.xml/notes.txt/below"))).toThrow("does not exist");
  symlinkSync("gone", join(folder, "broken.xml"));
  expect(() => benchmarkPage(folder)).toThrow(/^cannot read .*broken\.xml/);
});

test.each([
  ["UTF-16", (xml: string) => Buffer.from(`\ufeff${xml}`, "utf16le")],
  ["ISO-8859-1", (xml: string) => Buffer.from(xml, "latin1")],
])("a report in %s opens", (encoding, save) => {
  const xml = `<?xml version="1.0" encoding="${encoding}"?><gwt_benchmark_report><category name="Tris variés">
    <benchmark><result><trial timing="1"/></result></benchmark></category></gwt_benchmark_report>`;
  expect(benchmarkPage(temporaryFolder({ "report.xml": save(xml) }))).toMatch(/Tris vari(é|&#233;|&#xe9;)s/i);
});
