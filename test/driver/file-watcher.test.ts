import { mkdirSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { watchFiles } from "../../src/driver/file-watcher.ts";
import { classpathLocations } from "../../src/driver/open-classpath.ts";
import { temporaryFolder, writeFiles } from "../support/temporary-folder.ts";

function watching(folder, ...entries) {
  const classpath = entries.map((entry) => join(folder, entry));
  const reported = [];
  const watcher = watchFiles(
    () => classpathLocations({ classpath }),
    [join(folder, "src/out")],
    (paths) => reported.push(...paths.map((path) => relative(folder, path).replaceAll("\\", "/"))),
  );
  onTestFinished(() => watcher.close());
  const reports = async (...paths) => {
    await vi.waitFor(() => expect(new Set(reported)).toEqual(new Set(paths)), { timeout: 10_000, interval: 1 });
    reported.length = 0;
  };
  return { watcher, reported, reports };
}

test.each([
  ["target/gen", "target/gen/p/A.java"],
  ["target/a.jar", "target/a.jar"],
  ["target/*", "target/a.jar"],
])("the entry %s is followed when the folder above it is removed and made again", async (entry, file) => {
  const folder = temporaryFolder({ [file]: "1" });
  const { reports } = watching(folder, entry);
  for (const waits of [true, false]) {
    rmSync(join(folder, "target"), { recursive: true });
    if (waits) await reports(file);
    for (const text of ["2", "3"]) {
      writeFiles(folder, { [file]: text });
      await reports(file);
    }
  }
});

test("an entry that comes later, a folder that takes another's place, and a link's target are followed", async () => {
  const folder = temporaryFolder({ "src/p/A.java": "", "next/A.java": "", "far/B.java": "" });
  symlinkSync(join(folder, "far/B.java"), join(folder, "src/B.java"));
  symlinkSync(folder, join(folder, "src/up"), "junction");
  const { reports } = watching(folder, "src", "later");
  mkdirSync(join(folder, "later"));
  writeFiles(folder, { "later/C.java": "" });
  await reports("later/C.java");
  renameSync(join(folder, "src/p"), join(folder, "old"));
  renameSync(join(folder, "next"), join(folder, "src/p"));
  await reports("src/p/A.java");
  writeFiles(folder, { "src/p/A.java": "edited", "far/B.java": "edited" });
  await reports("src/p/A.java", "src/B.java");
});

test("a write that follows the report of another at once is reported too", async () => {
  const folder = temporaryFolder({ "src/A.java": "" });
  const { reports } = watching(folder, "src");
  for (let count = 0; count < 10; count++) {
    writeFiles(folder, { "src/A.java": String(count) });
    await reports("src/A.java");
  }
});

test("a check needs no event, and passes over output and backups", () => {
  const folder = temporaryFolder({ "src/p/A.java": "" });
  const { watcher, reported } = watching(folder, "src");
  writeFiles(folder, { "src/p/A.java": "x", "src/p/B.class": "", "src/p/A.java~": "", "src/out/a.js": "" });
  watcher.check();
  expect(reported).toEqual(["src/p/A.java", "src/p/B.class"]);
});
