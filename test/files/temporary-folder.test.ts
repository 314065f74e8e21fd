import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { makeTemporaryFolder } from "../../src/files/temporary-folder.ts";
import { temporaryFolder, writeFiles } from "../support/temporary-folder.ts";

function folderOfKilledProcess(parent: string): string {
  const script = `import { makeTemporaryFolder } from ${JSON.stringify(new URL("../../src/files/temporary-folder.ts", import.meta.url))};
    makeTemporaryFolder("gwtc-killed-", process.argv[1]);
    process.kill(process.pid, "SIGKILL");`;
  spawnSync(process.execPath, ["--import", "tsx", "--input-type=module", "-e", script, parent]);
  const names = readdirSync(parent).filter((name) => name.startsWith("gwtc-killed-"));
  expect(names).toHaveLength(1);
  return join(parent, names[0]);
}

test("the folder of a killed process is swept, but not that of a running one, of another system or of another tool", () => {
  const parent = temporaryFolder();
  const running = makeTemporaryFolder("gwtc-", parent);
  const left = folderOfKilledProcess(parent);
  writeFiles(left, { "classes/A.class": "" });
  const others = [
    basename(left).replace(/-[\da-f]{10}-/, "-0123456789-"),
    `${basename(left)}.kept`,
    "gwtc-test-abcdef",
  ];
  for (const name of others) mkdirSync(join(parent, name));
  const next = makeTemporaryFolder("gwtc-", parent);
  expect(readdirSync(parent).sort()).toEqual([...others, basename(running), basename(next)].sort());
});

test("no link is followed, inside a folder or in its place", () => {
  const parent = temporaryFolder();
  const target = temporaryFolder({ "kept.txt": "" });
  const left = folderOfKilledProcess(parent);
  symlinkSync(target, join(left, "link"));
  makeTemporaryFolder("gwtc-", parent);
  expect(existsSync(left)).toBe(false);
  symlinkSync(target, left);
  makeTemporaryFolder("gwtc-", parent);
  expect(readdirSync(left)).toEqual(["kept.txt"]);
});

test.skipIf(process.getuid === undefined)("another user's folder stays", () => {
  const parent = temporaryFolder();
  const left = folderOfKilledProcess(parent);
  const other = process.getuid() + 1;
  const getuid = vi.spyOn(process, "getuid").mockReturnValue(other);
  onTestFinished(() => getuid.mockRestore());
  makeTemporaryFolder("gwtc-", parent);
  expect(existsSync(left)).toBe(true);
});
