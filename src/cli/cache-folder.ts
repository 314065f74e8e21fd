/** Where the cache is. */

import { homedir } from "node:os";
import { join } from "node:path";
import type { CommonOptions } from "../driver/options.ts";
import { findUpwards } from "../installation/npm-project.ts";

export type CacheFolders = Pick<CommonOptions, "cacheDir" | "jarCacheDir">;

/** A folder that the user names holds everything. Otherwise all their projects share the jars. */
export function cacheFoldersOf({
  cache,
  cacheDir,
}: {
  readonly cache?: boolean;
  readonly cacheDir?: string;
}): CacheFolders {
  if (!cache || cacheDir !== undefined) return { cacheDir: cache ? cacheDir : undefined };
  const packages = findUpwards("node_modules");
  const users = usersCacheFolder();
  return { cacheDir: packages === null ? users : join(packages, ".cache", "gwtc"), jarCacheDir: users };
}

function usersCacheFolder(): string {
  const { LOCALAPPDATA, XDG_CACHE_HOME } = process.env;
  if (process.platform === "win32") return join(LOCALAPPDATA || join(homedir(), "AppData", "Local"), "gwtc", "Cache");
  if (process.platform === "darwin") return join(homedir(), "Library", "Caches", "gwtc");
  return join(XDG_CACHE_HOME || join(homedir(), ".cache"), "gwtc");
}
