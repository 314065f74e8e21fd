/** Finds a class by the name that a module file, the command line or a generator writes. */
import type { ClassFinder, ClassSymbol } from "../types/symbols.ts";

/** A nested class may follow `.` or `$`. */
export function findWrittenClass(name: string, classes: ClassFinder): ClassSymbol | null {
  const dot = name.lastIndexOf(".");
  const found = classes.find(name);
  if (found !== null || dot < 0) return found;
  return findWrittenClass(name.slice(0, dot), classes)?.memberClasses.get(name.slice(dot + 1)) ?? null;
}
