/** Takes one source file through the front end. Its errors go to its entry, and no stage runs on what has any. */
import { atOffset } from "../diagnostics/bug-position.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { IrClass } from "../ir/nodes.ts";
import { checkUnit } from "./check/classes.ts";
import type { SourceEntry } from "./declare/class-table.ts";
import { analyzeFlow } from "./flow/analyze-flow.ts";
import { checkJsni } from "./jsni/check-jsni.ts";
import { lowerTopLevelClass } from "./lower/lower-class.ts";
import type { TypedUnit } from "./typed/tree.ts";
import type { ClassFinder } from "./types/symbols.ts";

export function errorsOf({ diagnostics }: SourceEntry): Diagnostic[] {
  return diagnostics.filter(({ severity }) => severity === "error");
}

function inFile<T>(entry: SourceEntry, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw atOffset(error, entry.file, entry.syntax?.classes[0]?.pos ?? 0);
  }
}

/** Null when the file has errors, or uses something that has no type through the errors of another. */
export function checkEntry(entry: SourceEntry): TypedUnit | null {
  const { unit } = entry;
  if (unit === null) return null;
  return inFile(entry, () => {
    const typed = checkUnit(unit);
    if (unit.tainted || errorsOf(entry).length > 0) return null;
    if (unit.rules.analyzesFlow) analyzeFlow(typed, unit.table, (diagnostic) => entry.diagnostics.push(diagnostic));
    return errorsOf(entry).length > 0 ? null : typed;
  });
}

/** For a file that is not lowered, which would find the same faults. */
export function checkNativeMethods(entry: SourceEntry, typed: TypedUnit, classes: ClassFinder): void {
  inFile(entry, () => checkJsni(typed, classes, (diagnostic) => entry.diagnostics.push(diagnostic)));
}

export function lowerEntry(entry: SourceEntry, unit: TypedUnit, classes: ClassFinder): IrClass[] | null {
  const input = {
    unit,
    sourcePath: entry.path,
    origin: entry.origin,
    classes,
    report: (diagnostic: Diagnostic) => void entry.diagnostics.push(diagnostic),
  };
  const lowered = inFile(entry, () => unit.classes.flatMap((typed) => lowerTopLevelClass(typed, input)));
  return errorsOf(entry).length > 0 ? null : lowered;
}
