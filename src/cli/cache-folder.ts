/** Where the cache is when no option says so. */
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";

export function defaultCacheFolder(): string {
  for (let folder = process.cwd(); ; folder = dirname(folder)) {
    if (existsSync(join(folder, "node_modules"))) return join(folder, "node_modules", ".cache", "gwtc");
    if (dirname(folder) === folder) return usersCacheFolder();
  }
}

function usersCacheFolder(): string {
  const { LOCALAPPDATA, XDG_CACHE_HOME } = process.env;
  if (process.platform === "win32") return join(LOCALAPPDATA || join(homedir(), "AppData", "Local"), "gwtc", "Cache");
  if (process.platform === "darwin") return join(homedir(), "Library", "Caches", "gwtc");
  return join(XDG_CACHE_HOME || join(homedir(), ".cache"), "gwtc");
}
