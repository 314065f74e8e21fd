/** Replaces one file, whole or not at all. Only its content changes: a link stays a link, and the permissions stay. */
import { chmodSync, mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { InputError, reasonOf } from "../diagnostics/input-error.ts";

export function writeFile(path: string, content: string | Uint8Array): void {
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing === undefined) {
      mkdirSync(dirname(path), { recursive: true });
      replace(path, content, null);
    } else if (existing.isDirectory()) throw new Error("it is a folder");
    else if (existing.isFile()) replace(realpathSync(path), content, existing.mode);
    // Renaming onto a pipe or a device, such as /dev/null, would put a plain file in its place.
    else writeFileSync(path, content);
  } catch (error) {
    throw new InputError(`cannot write ${path}: ${reasonOf(error)}`);
  }
}

function replace(path: string, content: string | Uint8Array, mode: number | null): void {
  const staged = `${path}.${process.pid}.tmp`;
  try {
    writeFileSync(staged, content);
    if (mode !== null) chmodSync(staged, mode);
    renameSync(staged, path);
  } finally {
    rmSync(staged, { force: true });
  }
}
