/** Tells from a file's path where its packages begin, for the hint that this folder belongs on the classpath. */

/** Null if the file's folders do not end with the package, or if it is in a jar. */
export function sourceRootOf(path: string, packageName: string): string | null {
  const folder = path.replaceAll("\\", "/").replace(/[^/]*$/, "");
  const tail = `/${packageName.replaceAll(".", "/")}/`;
  if (folder.includes("!/") || !`/${folder}`.endsWith(tail)) return null;
  return path.slice(0, Math.max(folder.length - tail.length, 0)) || ".";
}
