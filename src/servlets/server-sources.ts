/** Copies the sources that javac may need, decoded as the client's are, since javac takes one encoding for all. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { writeFile } from "../files/write-file.ts";
import { installedPath } from "../installation/installation.ts";
import { type Classpath, joinPath, splitPath } from "../modules/classpath.ts";
import { decodeJava } from "../modules/decode.ts";

const QUALIFIER = /(?:[\p{L}\p{N}_$]+\.)+/gu;

/** A jar of GWT's on the classpath has sources for these too, which must not replace gwtc's. */
function isOurs(path: string): boolean {
  return ["server/src/main/java", "lib"].some((folder) => existsSync(installedPath(`${folder}/${path}`)));
}

/** Copies the packages of `roots`, and those that they lead to, in UTF-8. Gives each copy's original, by its path. */
export function copySources(
  classpath: Classpath,
  roots: readonly string[],
  encoding: string | null,
  folder: string,
): Map<string, string> {
  const originals = new Map<string, string>();
  const packages = new Set(roots.map((path) => splitPath(path)[0]));
  const topLevel = new Set(classpath.list("").folders);
  for (const name of packages)
    for (const [file, resource] of classpath.list(name).files) {
      const path = joinPath(name, file.normalize());
      if (!file.endsWith(".java") || isOurs(path)) continue;
      const { text } = decodeJava(resource, encoding, () => {});
      writeFile(join(folder, path), text);
      originals.set(join(folder, path), resource.displayPath);
      for (const [qualifier] of text.matchAll(QUALIFIER)) {
        const parts = qualifier.split(".");
        if (topLevel.has(parts[0] ?? ""))
          for (let count = 1; count < parts.length; count++) packages.add(parts.slice(0, count).join("/"));
      }
    }
  return originals;
}
