/** Words for a name that was not found: what may have been meant, or why it is not there. */
import { isOfJdk } from "../syntax/releases.ts";
import type { ClassSymbol } from "../types/symbols.ts";
import { binaryName, sourcePathOf } from "./class-table.ts";
import type { Unit } from "./environment.ts";

/** JDK classes that need no import, and that cannot work in a browser. */
const LEFT_OUT_OF_JAVA_LANG: ReadonlySet<string> = new Set(
  `ClassLoader ClassValue InheritableThreadLocal Module ModuleLayer Package Process ProcessBuilder ProcessHandle Runtime
  RuntimePermission SecurityManager StackWalker Thread ThreadDeath ThreadGroup`.split(/\s+/),
);

/** Edits that turn one word into the other, where swapping neighbours is one edit and case does not count. */
function distance(one: string, other: string): number {
  const [a, b] = [one.toLowerCase(), other.toLowerCase()];
  let beforeLast: number[] = [];
  let last = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const replace = (last[j - 1] ?? 0) + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? (beforeLast[j - 2] ?? 0) + 1 : replace;
      row.push(Math.min(replace, swap, (last[j] ?? 0) + 1, (row[j - 1] ?? 0) + 1));
    }
    [beforeLast, last] = [last, row];
  }
  return last[b.length] ?? 0;
}

/** No hint, or one. */
export function didYouMean(name: string, candidates: Iterable<string>): string[] {
  let best: string | null = null;
  let bestDistance = Math.min(3, Math.floor(name.length / 3)) + 1;
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) >= bestDistance) continue;
    const edits = distance(name, candidate);
    if (edits < bestDistance) [best, bestDistance] = [candidate, edits];
  }
  return best === null ? [] : [`did you mean '${best}'?`];
}

/** Whether the JDK may have members of the class that gwtc lacks. Those of `Object` are known. */
export function mayLackMembers(symbol: ClassSymbol): boolean {
  return isOfJdk(symbol) && symbol.name !== "java.lang.Object";
}

export function isJdkName(name: string): boolean {
  return /^javax?\./.test(name);
}

export type Explanation = [message: string, ...hints: string[]];

export function explainMissingClass(unit: Unit, packageName: string, simpleName: string): Explanation {
  const name = binaryName(packageName, simpleName);
  const absence = unit.table.sources.explainAbsence(sourcePathOf(name));
  if (absence !== null) return [`the class ${name} is not on the source path`, absence];
  const hints = didYouMean(simpleName, unit.table.classesIn(packageName));
  return [
    isJdkName(name) ? `${name} is not in the part of the JDK that gwtc emulates` : `cannot find the class ${name}`,
    ...hints,
  ];
}

const COMMON_PACKAGES = ["java.util", "java.io", "java.util.function", "java.util.stream", "java.math", "java.time"];

/** `nearby` has the names of the classes and type parameters that are in scope without an import. */
export function explainMissingSimpleName(
  unit: Unit,
  name: string,
  nearby: readonly string[],
  what: string,
): Explanation {
  const { imports } = unit.syntax;
  const onDemand = imports.filter((item) => item.onDemand).map((item) => item.name.map((part) => part.name).join("."));
  const packages = [unit.packageName, "java.lang", ...onDemand];
  const home = packages.find((candidate) =>
    unit.table.sources.explainAbsence(sourcePathOf(binaryName(candidate, name))),
  );
  if (home !== undefined) return explainMissingClass(unit, home, name);
  if (LEFT_OUT_OF_JAVA_LANG.has(name)) return [explainMissingClass(unit, "java.lang", name)[0]];
  const message = `cannot find ${what} '${name}'`;
  const importable = COMMON_PACKAGES.find((candidate) => unit.table.findTopLevel(candidate, name) !== null);
  if (importable !== undefined) return [message, `is 'import ${importable}.${name};' missing?`];
  const imported = imports.flatMap((item) => (item.onDemand ? [] : (item.name.at(-1)?.name ?? [])));
  const hints = didYouMean(name, [...nearby, ...imported, ...packages.flatMap((item) => unit.table.classesIn(item))]);
  const jdkPackages = onDemand.filter(isJdkName).join(" or ");
  if (jdkPackages !== "" && /^[A-Z]/.test(name)) {
    hints.push(`if it is a class of ${jdkPackages}, it is not in the part of the JDK that gwtc emulates`);
  }
  return [message, ...hints];
}
