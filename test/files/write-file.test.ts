import { execFileSync } from "node:child_process";
import { chmodSync, closeSync, constants, lstatSync, openSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { writeFile } from "../../src/files/write-file.ts";
import { temporaryFolder } from "../support/temporary-folder.ts";

const posixTest = test.skipIf(process.platform === "win32");

posixTest("a link is written through, and the file keeps its permissions", () => {
  const folder = temporaryFolder({ "site/main.js": "old" });
  const [link, target] = [join(folder, "main.js"), join(folder, "site/main.js")];
  symlinkSync(target, link);
  chmodSync(target, 0o750);
  writeFile(link, "new");
  expect(lstatSync(link).isSymbolicLink()).toBe(true);
  expect(readFileSync(target, "utf8")).toBe("new");
  expect(statSync(target).mode & 0o777).toBe(0o750);
});

posixTest("a pipe is written to, and not replaced", () => {
  const pipe = join(temporaryFolder(), "pipe");
  execFileSync("mkfifo", [pipe]);
  const reader = openSync(pipe, constants.O_RDONLY | constants.O_NONBLOCK);
  writeFile(pipe, "script");
  expect(readFileSync(reader, "utf8")).toBe("script");
  closeSync(reader);
  expect(statSync(pipe).isFIFO()).toBe(true);
});

posixTest("what is in the way is named", () => {
  const folder = temporaryFolder({ "www/file": "" });
  expect(() => writeFile(join(folder, "www"), "")).toThrow(/www: it is a folder$/);
  expect(() => writeFile(join(folder, "www/file/main.js"), "")).toThrow(/main.js: not a directory$/);
});
