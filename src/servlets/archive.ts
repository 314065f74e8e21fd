/** Packs files into a jar or a war. */
import { zipSync } from "fflate";
import { digestOf } from "../files/digests.ts";
import { Classpath } from "../modules/classpath.ts";
import { FolderEntry } from "../modules/folder-entry.ts";

/** By their paths under the folder, with forward slashes. Links are followed as on the classpath. */
export function filesIn(folder: string, accepts: (path: string) => boolean = () => true): Map<string, Uint8Array> {
  const files = new Classpath([new FolderEntry(folder)]).walk("").filter(({ path }) => accepts(path));
  return new Map(files.map((file) => [file.path, file.read()]));
}

/** The same files give the same bytes. */
export function archive(files: Iterable<readonly [string, Uint8Array]>): Uint8Array {
  const sorted = [...files].sort(([a], [b]) => (a < b ? -1 : 1));
  return zipSync(Object.fromEntries(sorted.map(([path, bytes]) => [path, [bytes, { mtime: dateOf(bytes) }]])));
}

/**
 * A container makes `Last-Modified` and `ETag` from a file's date, so that has to change with the content. It is one of
 * 240 million moments from 2000 to 2019. A zip holds local time in steps of two seconds; clocks are changed before four.
 */
function dateOf(bytes: Uint8Array): Date {
  let rest = Number.parseInt(digestOf(bytes).slice(0, 12), 16);
  const take = (count: number): number => {
    const digit = rest % count;
    rest = Math.floor(rest / count);
    return digit;
  };
  return new Date(2000 + take(20), take(12), 1 + take(28), 4 + take(20), take(60), 2 * take(30));
}
