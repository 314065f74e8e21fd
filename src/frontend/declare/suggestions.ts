import { didYouMean } from "../../diagnostics/did-you-mean.ts";
import { binaryName, sourcePathOf } from "./class-table.ts";
import type { Unit } from "./environment.ts";

export type Explanation = [message: string, ...hints: string[]];

/** `members` are the names of member classes within it, if one of those is meant. */
export function explainMissingClass(
  unit: Pick<Unit, "table">,
  packageName: string,
  simpleName: string,
  members: readonly string[] = [],
): Explanation {
  const { sources, jdk } = unit.table;
  const top = binaryName(packageName, simpleName);
  const name = [top, ...members].join(".");
  const absence = sources.explainAbsence(sourcePathOf(top));
  if (absence !== null) return [`the class ${name} is not on the source path`, absence];
  if (jdk.hasClass(packageName, simpleName)) return [`${name} is not in the part of the JDK that gwtc emulates`];
  return [
    `cannot find the class ${name}`,
    ...didYouMean(simpleName, unit.table.classesIn(packageName)),
    ...mayBeOfGwt2(unit, [packageName]),
  ];
}

/** A hint, if the built-in library is in use and one of the packages is GWT's. */
export function mayBeOfGwt2({ table }: Pick<Unit, "table">, packages: readonly string[]): string[] {
  const isGwts = packages.some((name) => /^com\.google\.(?:gwt|web\.bindery)\./.test(name));
  return isGwts && !table.sources.hasGwtUser ? ["for the classes of GWT 2, put gwt-user.jar on the classpath"] : [];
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
  const message = `cannot find ${what} '${name}'`;
  const importable = COMMON_PACKAGES.find((candidate) => unit.table.findTopLevel(candidate, name) !== null);
  if (importable !== undefined) return [message, `is 'import ${importable}.${name};' missing?`];
  const imported = imports.flatMap((item) => (item.onDemand ? [] : (item.name.at(-1)?.name ?? [])));
  const hints = didYouMean(name, [...nearby, ...imported, ...packages.flatMap((item) => unit.table.classesIn(item))]);
  return [message, ...hints, ...mayBeOfGwt2(unit, /^\p{Lu}/u.test(name) ? onDemand : [])];
}
