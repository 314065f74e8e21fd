/** Packs files into a jar or a war. */
import { zipSync } from "fflate";
import { Classpath } from "../modules/classpath.ts";
import { FolderEntry } from "../modules/folder-entry.ts";

/** By their paths under the folder, with forward slashes. Links are followed as on the classpath. */
export function filesIn(folder: string, accepts: (path: string) => boolean = () => true): Map<string, Uint8Array> {
  const files = new Classpath([new FolderEntry(folder)]).walk("").filter(({ path }) => accepts(path));
  return new Map(files.map((file) => [file.path, file.read()]));
}

/** The same files give the same bytes. */
export function archive(files: Iterable<readonly [string, Uint8Array]>): Uint8Array {
  return zipSync(Object.fromEntries(files), { mtime: new Date(2000, 0, 1) });
}
