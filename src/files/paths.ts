/** Tells whether a path lies within a folder. */
import { realpathSync } from "node:fs";
import { isAbsolute, relative, resolve, sep } from "node:path";

/** Whether a relative path names something below its folder, with either system's separator. */
export function staysInside(path: string): boolean {
  return path.split(/[/\\]/).every((name) => name !== "" && name !== "." && name !== "..");
}

/** The way from a folder to a location in or below it, by their names alone. Null for any other location. */
export function pathWithin(folder: string, location: string): string | null {
  const path = relative(folder, location);
  // On Windows, the way to another drive is absolute.
  return isAbsolute(path) || path.split(sep).includes("..") ? null : path;
}

/** With links resolved, if it exists. */
export function realLocation(location: string): string {
  try {
    return realpathSync.native(location);
  } catch {
    return resolve(location);
  }
}
