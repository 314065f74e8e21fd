/** Checks and lowers the JRE and `lib/` into the library image. */
import { readdirSync, readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import type { Diagnostic } from "../src/diagnostics/diagnostic.ts";
import { SourceFile } from "../src/diagnostics/source-file.ts";
import { checkEntry, lowerEntry } from "../src/frontend/compile-unit.ts";
import { ClassTable, type SourceEntry, type SourcePath } from "../src/frontend/declare/class-table.ts";
import { writeImage } from "../src/frontend/library/image.ts";
import { parse } from "../src/frontend/syntax/parse.ts";
import { translateJre } from "./jre/translate.ts";

const JRE = join("src", "jre-emul");
const LIB = "lib";

/** Every unit is added by hand, so there is nothing to look for. */
export const NO_SOURCES: SourcePath = {
  filesIn: () => [],
  hasFolder: (folder) => folder.startsWith("com/google/gwt/"),
  read: (path) => new SourceFile(path, ""),
  isInJar: () => false,
  packed: () => null,
  classFile: () => null,
  admits: () => true,
  explainAbsence: () => null,
};

/** Paths are relative to the current folder, which is the project's root. */
export function buildLibrary(): { image: Buffer | null; diagnostics: Diagnostic[] } {
  const diagnostics: Diagnostic[] = [];
  const report = (diagnostic: Diagnostic): void => void diagnostics.push(diagnostic);
  const classes = new ClassTable({ load: () => null, classesIn: () => [] }, NO_SOURCES, 25);
  const slashed = (path: string): string => path.split(sep).join("/");
  const entries: SourceEntry[] = translateJre(JRE, report).map((unit) =>
    classes.add(slashed(relative(JRE, unit.file.path)), unit),
  );
  for (const path of readdirSync(LIB, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".java"))
    .sort()) {
    const text = readFileSync(join(LIB, path), "utf8");
    // What needs the user's Hamcrest is compiled with the user's program.
    const unit = text.includes("import org.hamcrest.")
      ? null
      : parse(new SourceFile(join(LIB, path), text), null, report);
    if (unit !== null) entries.push(classes.add(slashed(path), unit));
  }
  const lowered = entries.map((entry) => {
    const typed = checkEntry(entry);
    return typed && entry.unit?.sites.length === 0 ? lowerEntry(entry, typed, classes) : null;
  });
  diagnostics.push(...entries.flatMap((entry) => entry.diagnostics));
  const isWhole = diagnostics.length === 0 && lowered.every((unit) => unit !== null);
  return { image: isWhole ? writeImage(lowered.flat(), classes) : null, diagnostics };
}
