import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join, sep } from "node:path";
import { threadId } from "node:worker_threads";
import { expect, test } from "vitest";
import { digestOf } from "../../src/files/digests.ts";
import { manifestText } from "../../src/link/manifest.ts";
import { writeFolder } from "../../src/link/write-output.ts";
import { temporaryFolder, writeFiles } from "../support/temporary-folder.ts";

function write(folder: string, content: string, ...paths: string[]): Promise<void> {
  return writeFolder(
    folder,
    paths.map((path) => ({ path, content })),
  );
}

function listing(folder: string): string[] {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).map((path) => path.replaceAll(sep, "/"));
  return paths.filter((path) => path !== ".gwtc-files").sort();
}

test("old output goes, and other files stay", async () => {
  const folder = temporaryFolder({ "mine.cache.js": "", "img/mine.png": "" });
  await write(folder, "1", "old.cache.js", "img/a.png", "gone/b.css", "swap", "main.js");
  await write(folder, "2", "swap/inner", "main.js");
  expect(listing(folder)).toEqual(["img", "img/mine.png", "main.js", "mine.cache.js", "swap", "swap/inner"]);
});

test("a file that someone has put in the place of old output stays", async () => {
  const folder = temporaryFolder();
  await write(folder, "1", "edited.html", "untouched.html");
  writeFiles(folder, { "edited.html": "mine" });
  await write(folder, "2", "main.js");
  expect(listing(folder)).toEqual(["edited.html", "main.js"]);
});

test("a write that fails leaves the earlier output whole", async () => {
  const folder = temporaryFolder({ "blocked/mine": "" });
  await write(folder, "1", "old.cache.js", "main.js");
  await expect(write(folder, "2", "main.js", "blocked")).rejects.toThrow(/blocked is a folder/);
  expect(listing(folder)).toEqual(["blocked", "blocked/mine", "main.js", "old.cache.js"]);
  expect(readFileSync(join(folder, "main.js"), "utf8")).toBe("1");
});

test("nothing outside the folder is written or removed", async () => {
  const parent = temporaryFolder({ precious: "", "out/.gwtc-files": manifestText([["../precious", digestOf("")]]) });
  await expect(write(join(parent, "out"), "", "../escaped")).rejects.toThrow(/not allowed/);
  await write(join(parent, "out"), "", "main.js");
  expect(readdirSync(parent).sort()).toEqual(["out", "precious"]);
});

test("what a killed compile left behind is cleared", async () => {
  const folder = temporaryFolder();
  const { pid } = spawnSync(process.execPath, ["--version"]);
  writeFiles(folder, {
    [`.gwtc-staging-${pid}-0-a/0`]: "",
    [`.gwtc-staging-${process.pid}-${threadId}-b/0`]: "",
    ".gwtc-files": "[damaged",
  });
  await write(folder, "", "main.js");
  expect(listing(folder)).toEqual(["main.js"]);
});

test("where the disk ignores case, a file whose name changes only in case stays", async () => {
  const folder = temporaryFolder();
  await write(folder, "1", "Img/a.png");
  // On other disks, a link gives the two names their one meaning.
  if (!existsSync(join(folder, "img"))) symlinkSync("Img", join(folder, "img"));
  await write(folder, "1", "img/a.png");
  expect(readFileSync(join(folder, "img/a.png"), "utf8")).toBe("1");
});

test("a name that is both a file and a folder is refused before anything moves", async () => {
  const folder = temporaryFolder();
  await write(folder, "1", "a");
  await expect(write(folder, "2", "a/b", "a")).rejects.toThrow(/a would be both a file and a folder/);
  expect(readFileSync(join(folder, "a"), "utf8")).toBe("1");
});
