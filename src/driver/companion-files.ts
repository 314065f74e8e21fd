/**
 * The source map and the report beside a `main` script, and the report beside a module's folder. Each ends in a seal:
 * a digest of the rest and of the output's name. So a later compile can tell one that gwtc wrote for this output, and
 * that no one has changed, from any other file.
 */
import { lstatSync, readFileSync, rmSync } from "node:fs";
import { basename } from "node:path";
import { digestOf } from "../files/digests.ts";
import { writeFile } from "../files/write-file.ts";

export interface Companion {
  readonly path: string;
  /** What follows `body` in the file. Its length is the same for every body. */
  sealOf(body: string): string;
}

/** The body of the map is its JSON without the closing brace. */
export function companionsOf(script: string): { readonly map: Companion; readonly report: Companion } {
  return {
    map: { path: `${script}.map`, sealOf: (body) => `,"x_gwtc_digest":"${digestOf(basename(script), body)}"}` },
    report: reportOf(script, script.replace(/\.[cm]?js$/, "")),
  };
}

export function reportOf(output: string, stem = output): Companion {
  return { path: `${stem}.report.html`, sealOf: (body) => `<!-- gwtc ${digestOf(basename(output), body)} -->\n` };
}

export function writeSealed({ path, sealOf }: Companion, body: string): void {
  writeFile(path, body + sealOf(body));
}

export function removeIfSealed({ path, sealOf }: Companion): void {
  try {
    // gwtc makes no links.
    if (!lstatSync(path, { throwIfNoEntry: false })?.isFile()) return;
    const text = readFileSync(path, "utf8");
    if (text.endsWith(sealOf(text.slice(0, -sealOf("").length)))) rmSync(path);
  } catch {
    // The script has been written, so a file that cannot be read or removed does not fail the compile.
  }
}
