/** Where gwtc's own files are, whether it runs from its sources or from its bundle. */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

/** The bundle and the sources lie at different depths, so package.json gives itself a name that Node resolves. */
const ROOT = dirname(createRequire(import.meta.url).resolve("#package.json"));

export function installedPath(path: string): string {
  return join(ROOT, path);
}

export function installedVersion(): string {
  return JSON.parse(readFileSync(installedPath("package.json"), "utf8")).version;
}

export const BUILD_ID_PATH = "dist/build-id.txt";

/** A hash of all that was built. */
export function installedBuild(): string {
  return readFileSync(installedPath(BUILD_ID_PATH), "utf8");
}
