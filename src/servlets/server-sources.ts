/** Copies the sources that javac may need, decoded as the client's are, since javac takes one encoding for all. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { badBytesIn, encodingErrorAt, replaceBadBytes } from "../diagnostics/bad-bytes.ts";
import type { SourceFile } from "../diagnostics/source-file.ts";
import { pathWithin } from "../files/paths.ts";
import { writeFile } from "../files/write-file.ts";
import { installedPath } from "../installation/installation.ts";
import { type Classpath, joinPath, type Resource, splitPath } from "../modules/classpath.ts";
import { decodeJava } from "../modules/decode.ts";

const QUALIFIER = /(?:[\p{L}\p{N}_$]+\.)+/gu;

/** A jar of GWT's on the classpath has sources for these too, which must not replace gwtc's. */
function isOurs(path: string): boolean {
  return ["server/src/main/java", "lib"].some((folder) => existsSync(installedPath(`${folder}/${path}`)));
}

/** Whether the server has the class from elsewhere: from a jar's class file, or from its servlet library. */
function isSupplied(classpath: Classpath, path: string, { isInJar, displayPath }: Resource): boolean {
  const isIn = (folder: string): boolean => pathWithin(installedPath(folder), displayPath) !== null;
  if ((isInJar || isIn("lib")) && classpath.find(path.replace(/\.java$/, ".class"))?.isInJar) return true;
  // A servlet of a test may name that test's class, and so gwtc's JUnit.
  return classpath.gwtUser === null ? isOurs(path) : isIn("seam") && !path.startsWith("com/google/gwt/junit/");
}

/** Copies the packages of `roots`, and those that they lead to, in UTF-8. Gives each copy's original, by its path. */
export function copySources(classpath: Classpath, roots: readonly string[], folder: string): Map<string, SourceFile> {
  const originals = new Map<string, SourceFile>();
  const packages = new Set(roots.map((path) => splitPath(path)[0]));
  const topLevel = new Set(classpath.list("").folders);
  for (const name of packages)
    for (const [file, resource] of classpath.list(name).files) {
      const path = joinPath(name, file.normalize());
      if (!file.endsWith(".java") || isSupplied(classpath, path, resource)) continue;
      const original = decodeJava(resource);
      // javac passes over this in a comment, and refuses it anywhere else.
      writeFile(join(folder, path), replaceBadBytes(original.text, "\\?"));
      originals.set(join(folder, path), original);
      for (const [qualifier] of original.text.matchAll(QUALIFIER)) {
        const parts = qualifier.split(".");
        if (topLevel.has(parts[0] ?? ""))
          for (let count = 1; count < parts.length; count++) packages.add(parts.slice(0, count).join("/"));
      }
    }
  return originals;
}

/** Makes a line of javac's output speak of the original of a copy, and of the bytes there that could not be read. */
export function aboutOriginal(output: string, originals: ReadonlyMap<string, SourceFile>): string {
  const [, copy = "", line = "", message = ""] = /^(.+?\.java):(\d+):(.*)/s.exec(output) ?? [];
  const file = originals.get(copy);
  if (file === undefined) return output;
  const bad = badBytesIn(file.text).find((offset) => file.locate(offset).line === Number(line));
  const cause = bad !== undefined && /illegal|unclosed/.test(message) ? encodingErrorAt(file, bad) : null;
  return `${file.path}:${line}:${cause === null ? message : ` error: ${[cause.message, ...cause.hints].join("; ")}`}`;
}
