/** The list of what gwtc has written to an output folder. It knows each file by its content as well as by its path. */
import { readFileSync } from "node:fs";
import { join } from "node:path";

export const MANIFEST = ".gwtc-files";

/** While a file is being replaced, it has an entry for each of its contents. */
export type Written = readonly [path: string, digest: string];

export function manifestText(entries: readonly Written[]): string {
  return `[\n${entries.map((entry) => JSON.stringify(entry)).join(",\n")}\n]\n`;
}

/** Without a readable list, no file is known to be ours. */
export function readManifest(folder: string): Written[] {
  try {
    const entries: unknown = JSON.parse(readFileSync(join(folder, MANIFEST), "utf8"));
    return Array.isArray(entries) ? entries.filter(isWritten) : [];
  } catch {
    return [];
  }
}

function isWritten(entry: unknown): entry is Written {
  return Array.isArray(entry) && typeof entry[0] === "string" && typeof entry[1] === "string";
}
