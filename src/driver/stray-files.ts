/**
 * The working folder is on the classpath by default, and so are the notes, logs, data and other tools' output in it. To
 * take those for input would reload a page for nothing, and without end if the reload writes to one.
 */
import { readdirSync } from "node:fs";
import { dirname } from "node:path";
import { pathWithin } from "../files/paths.ts";

const CODE = /\.(?:java|gwt\.xml)$/;
const WEB_FILE = /\.(?:html?|css|js|png|gif|jpe?g|svg)$/;

/** Whether only the working folder puts the file on the classpath, and it is in no package. All paths are absolute. */
export function isStray(path: string, roots: readonly string[], top = process.cwd()): boolean {
  if (CODE.test(path) || path.endsWith(".properties")) return false;
  if (roots.some((root) => root !== top && pathWithin(root, path) !== null)) return false;
  if (dirname(path) === top && !WEB_FILE.test(path)) return true;
  for (let folder = dirname(path); !holdsCode(folder); folder = dirname(folder)) {
    if (folder.length <= top.length) return true;
  }
  return false;
}

function holdsCode(folder: string): boolean {
  try {
    return readdirSync(folder).some((name) => CODE.test(name));
  } catch {
    // It has been removed.
    return false;
  }
}
