/** Where gwtc's own files are, whether it runs from its sources or from its bundle. */
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** This file, and the bundle that it becomes part of, are one folder below the package's root. */
export function installedPath(path: string): string {
  return fileURLToPath(new URL(`../${path}`, import.meta.url));
}

export function installedVersion(): string {
  return JSON.parse(readFileSync(installedPath("package.json"), "utf8")).version;
}

export const BUILD_ID_PATH = "dist/build-id.txt";

/** A hash of all that was built. */
export function installedBuild(): string {
  return readFileSync(installedPath(BUILD_ID_PATH), "utf8");
}
