/** Where the cache is when no option says so. */

import { homedir } from "node:os";
import { join } from "node:path";
import { findUpwards } from "../installation/npm-project.ts";

export function defaultCacheFolder(): string {
  const packages = findUpwards("node_modules");
  return packages === null ? usersCacheFolder() : join(packages, ".cache", "gwtc");
}

function usersCacheFolder(): string {
  const { LOCALAPPDATA, XDG_CACHE_HOME } = process.env;
  if (process.platform === "win32") return join(LOCALAPPDATA || join(homedir(), "AppData", "Local"), "gwtc", "Cache");
  if (process.platform === "darwin") return join(homedir(), "Library", "Caches", "gwtc");
  return join(XDG_CACHE_HOME || join(homedir(), ".cache"), "gwtc");
}
