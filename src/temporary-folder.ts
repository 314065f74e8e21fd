/** Makes a folder of a new name for work in progress. A disk that refuses is no bug of gwtc's. */
import { mkdirSync, mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { InputError, reasonOf } from "./diagnostics/input-error.ts";

/** It is made in the system's folder for these, unless `parent` names another. The caller removes it. */
export function makeTemporaryFolder(prefix: string, parent?: string): string {
  try {
    if (parent !== undefined) mkdirSync(parent, { recursive: true });
    return mkdtempSync(join(parent ?? tmpdir(), prefix));
  } catch (error) {
    throw new InputError(`cannot make a temporary folder in ${parent ?? tmpdir()}: ${reasonOf(error)}`);
  }
}
