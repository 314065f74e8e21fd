/** Finds and reads the files of the user's npm project. */
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";

/** The absolute path of `name` in `start`, or else in the nearest folder above that has it. */
export function findUpwards(name: string, start = "."): string | null {
  for (let folder = resolve(start); ; folder = dirname(folder)) {
    if (existsSync(join(folder, name))) return join(folder, name);
    if (dirname(folder) === folder) return null;
  }
}

export function isJsonObject(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Like npm, it allows a byte-order mark. What it throws has the reason, but not the path. */
export function readPackageJson(path: string): Readonly<Record<string, unknown>> {
  const content: unknown = JSON.parse(readFileSync(path, "utf8").replace(/^\uFEFF/, ""));
  if (!isJsonObject(content)) throw new Error("it must hold an object");
  return content;
}
