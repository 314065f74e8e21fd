/** Writes the declarations by which TypeScript knows the imports of Java files. */

import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, relative } from "node:path";
import { writeFile } from "../files/write-file.ts";

const MARK = "// Written by gwtc";

/** What a Java file stands for: all of the library, and its own class under the file's name. */
export function reexports(file: string, exported: string, library: string): string {
  const from = JSON.stringify(library);
  return `export * from ${from};\nexport { ${exported} as ${basename(file, ".java")} } from ${from};\n`;
}

/** `exported` has the name of each file's class in the library. */
export function writeTypeFiles(library: string, declarations: string, exported: ReadonlyMap<string, string>): void {
  update(library.replace(/\.js$/, ".d.ts"), declarations);
  for (const [file, name] of exported)
    update(
      `${file}.d.ts`,
      `${MARK}.\n${reexports(file, name, `./${relative(dirname(file), library).replaceAll("\\", "/")}`)}`,
    );
}

/** One that somebody has written by hand stays. */
function update(path: string, text: string): void {
  const earlier = existsSync(path) ? readFileSync(path, "utf8") : MARK;
  if (earlier !== text && earlier.startsWith(MARK)) writeFile(path, text);
}
