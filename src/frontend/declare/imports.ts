/** What simple names mean at the top level of a file (JLS 6.4.1, 7.5). */

import { didYouMean } from "../../diagnostics/did-you-mean.ts";
import type { Identifier, Import } from "../syntax/ast.ts";
import { Flag, hasFlag } from "../syntax/flags.ts";
import { isLaterThan, isOfJdk } from "../syntax/releases.ts";
import { qualifiedName } from "../types/describe.ts";
import { findFields, findMemberClasses } from "../types/member-lookup.ts";
import { isPackagePrivate } from "../types/signatures.ts";
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../types/symbols.ts";
import { guessMissingClass, knownMissingClass, missingMemberClass, noteLacking, noteNamed } from "./absences.ts";
import { binaryName } from "./class-table.ts";
import type { Reporter } from "./environment.ts";
import { allowsLegacyCode, isHiddenFrom, isMadeTooLateFor, report, type Unit } from "./environment.ts";
import { newSite } from "./problems.ts";
import { explainMissingClass, mayBeOfGwt2 } from "./suggestions.ts";

export function classInPackage(unit: Unit, packageName: string, simpleName: string): ClassSymbol | null {
  const symbol = unit.table.findTopLevel(packageName, simpleName);
  return symbol === null || isHiddenFrom(unit, symbol) || isMadeTooLateFor(unit, symbol) ? null : symbol;
}

/** The class with that canonical name, or else how far the name could be followed. */
function follow(unit: Unit, parts: readonly Identifier[]): { symbol: ClassSymbol | null; length: number } {
  let packageName = "";
  let symbol: ClassSymbol | null = null;
  for (const [index, { name }] of parts.entries()) {
    if (symbol === null) {
      symbol = index === 0 ? null : classInPackage(unit, packageName, name);
      packageName = binaryName(packageName, name);
      continue;
    }
    const member: ClassSymbol | undefined = symbol.memberClasses.get(name) ?? findMemberClasses(symbol, name)[0];
    if (member === undefined) return { symbol, length: index };
    symbol = member;
  }
  return { symbol, length: parts.length };
}

function classNamed(unit: Unit, parts: readonly Identifier[]): ClassSymbol | null {
  const { symbol, length } = follow(unit, parts);
  return length === parts.length ? symbol : null;
}

/** The placeholder for a qualified name that `classNamed` does not find. Null if the name cannot be right. */
function missingClassNamed(unit: Unit, parts: readonly Identifier[]): ClassSymbol | null {
  const { symbol, length } = follow(unit, parts);
  const names = parts.map(({ name }) => name);
  if (symbol === null) return guessMissingClass(unit, names);
  return names
    .slice(length)
    .reduce<ClassSymbol | null>((owner, name) => owner && missingMemberClass(unit, owner, name), symbol);
}

/** A class that is there wins, so `Timer` is GWT's although `java.util.*` is imported too. */
function missingOnDemand(unit: Unit, name: string): ClassSymbol[] {
  const onDemand = unit.syntax.imports.filter((item) => item.onDemand && !item.isStatic);
  for (const packageName of [
    unit.packageName,
    ...onDemand.map((item) => dotted(item.name)),
    "java.lang",
    ...packagesOfModules(unit),
  ]) {
    const symbol = knownMissingClass(unit, packageName, name);
    if (symbol !== null) return [symbol];
  }
  return [];
}

function dotted(parts: readonly Identifier[]): string {
  return parts.map(({ name }) => name).join(".");
}

function isImportable(unit: Unit, member: { readonly flags: number }, packageName: string): boolean {
  if (unit.rules.seesInternals || hasFlag(member, Flag.public)) return true;
  return packageName === unit.packageName && (isPackagePrivate(member) || hasFlag(member, Flag.protected));
}

function importsName(item: Import, name: string): boolean {
  return !item.onDemand && item.name.at(-1)?.name === name;
}

/** More than one is an ambiguity. */
export function findVisibleClasses(unit: Unit, name: string): readonly ClassSymbol[] {
  let found = unit.visibleClasses.get(name);
  if (found === undefined) {
    const own =
      named(unit, unit.classes.get(name)) ??
      importedByName(unit, name) ??
      named(unit, classInPackage(unit, unit.packageName, name));
    found = own !== null ? [own] : importedOnDemand(unit, name);
    if (found.length === 0)
      found = packagesOfModules(unit).flatMap((packageName) => publicClassIn(unit, packageName, name));
    if (found.length === 0) found = missingOnDemand(unit, name);
    if (found.length > 0) unit.visibleClasses.set(name, found);
  }
  return found;
}

/** The class that a compact file implies has no name in Java. */
function named(unit: Unit, symbol: ClassSymbol | null = null): ClassSymbol | null {
  return symbol?.packageName === "" && unit.table.homeOf(symbol)?.syntax?.isCompact ? null : symbol;
}

function packagesOfModules({ syntax, table }: Unit): string[] {
  return [...new Set(syntax.modules?.flatMap(({ name }) => table.jdk.packagesOf(name) ?? []))];
}

function publicClassIn(unit: Unit, packageName: string, name: string): ClassSymbol[] {
  const symbol = classInPackage(unit, packageName, name);
  return symbol !== null && hasFlag(symbol, Flag.public) ? [symbol] : [];
}

function importedByName(unit: Unit, name: string): ClassSymbol | null {
  for (const item of unit.syntax.imports) {
    if (!importsName(item, name)) continue;
    const symbol = classNamed(unit, item.name) ?? (item.isStatic ? null : missingClassNamed(unit, item.name));
    // A static import may be meant for a field or a method of the same name.
    const isPassedOver = item.isStatic && symbol !== null && (symbol.isInner || hasFlag(symbol, Flag.private));
    if (symbol !== null && !isPassedOver) return symbol;
  }
  return null;
}

function importedOnDemand(unit: Unit, name: string): ClassSymbol[] {
  const found = new Set([classInPackage(unit, "java.lang", name)]);
  for (const item of unit.syntax.imports.filter(({ onDemand }) => onDemand)) {
    const container = classNamed(unit, item.name);
    if (container === null) found.add(classInPackage(unit, dotted(item.name), name));
    else if (item.isStatic) found.add(findMemberClasses(container, name).find(({ isInner }) => !isInner) ?? null);
    else found.add(container.memberClasses.get(name) ?? null);
  }
  const symbols = [...found]
    .filter((symbol) => symbol !== null)
    .filter((symbol) => isImportable(unit, symbol, symbol.packageName));
  const older = symbols.filter((symbol) => !isLaterThan(symbol.topLevel, unit.rules.oldestRelease));
  return older.length > 0 && !older.some(isOfJdk) ? older : symbols;
}

/** The import that fails, and so may be why a name is not found. */
export function failedImportFor(unit: Unit, name: string): Import | undefined {
  return unit.syntax.imports.find((item) => {
    if (!item.onDemand)
      return (
        importsName(item, name) && (!item.isStatic || importError(unit, item) !== null || isIncomplete(unit, item))
      );
    return classNamed(unit, item.name) === null ? importError(unit, item) !== null : isIncomplete(unit, item);
  });
}

function containerOf(item: Import): readonly Identifier[] {
  return item.isStatic && !item.onDemand ? item.name.slice(0, -1) : item.name;
}

function isIncomplete(unit: Unit, item: Import): boolean {
  return classNamed(unit, containerOf(item))?.ancestors.some((each) => hasFlag(each, Flag.incomplete)) ?? false;
}

/** Notes what an import that fails lacks, if it may be right elsewhere. `name` is what it should have brought. */
export function noteAbsentImport(env: Reporter, offset: number, item: Import, name: string): void {
  const { unit } = env;
  const parts = containerOf(item);
  const container = classNamed(unit, parts);
  if (container !== null) {
    noteLacking(env, offset, [container], /^\p{Lu}/u.test(name) ? "field" : "method", name);
    return;
  }
  const isPackage = item.onDemand && !item.isStatic && !parts.some((part) => /^\p{Lu}/u.test(part.name));
  const missing = missingClassNamed(unit, isPackage ? [...parts, { name, pos: offset }] : parts);
  if (missing !== null) noteNamed(env, offset, missing);
}

/** The static members that imports bring under a name. Those imported by name shadow the others. */
function staticImports<T extends FieldSymbol | MethodSymbol>(
  unit: Unit,
  name: string,
  membersOf: (container: ClassSymbol) => readonly T[],
): [byName: T[], onDemand: T[]] {
  const collect = (items: readonly Import[]): T[] => {
    const members = items.flatMap((item) => {
      const container = item.isStatic ? classNamed(unit, item.onDemand ? item.name : item.name.slice(0, -1)) : null;
      return container === null ? [] : membersOf(container);
    });
    return [...new Set(members)].filter((m) => hasFlag(m, Flag.static) && isImportable(unit, m, m.owner.packageName));
  };
  const { imports } = unit.syntax;
  return [collect(imports.filter((item) => importsName(item, name))), collect(imports.filter((item) => item.onDemand))];
}

export function importedFields(unit: Unit, name: string): FieldSymbol[] {
  const [byName, onDemand] = staticImports(unit, name, (container) =>
    findFields(container, name, unit.rules.seesInternals),
  );
  return byName.length > 0 ? byName : onDemand;
}

/** Two tiers of candidates: the second is tried when none of the first applies. */
export function importedMethods(unit: Unit, name: string): MethodSymbol[][] {
  return staticImports(unit, name, (container) => unit.methods.find(container, name)).filter((tier) => tier.length > 0);
}

function importError(unit: Unit, item: Import): [message: string, ...hints: string[]] | null {
  const parts = containerOf(item);
  const { symbol, length } = follow(unit, parts);
  if (symbol === null) return item.onDemand && !item.isStatic ? packageError(unit, parts) : classError(unit, parts);
  unit.dependencies.add(symbol);
  if (hasFlag(symbol, Flag.incomplete)) return null;
  const missing = parts[length]?.name;
  if (missing !== undefined) {
    return [
      `${qualifiedName(symbol)} has no member class '${missing}'`,
      ...didYouMean(
        missing,
        [...symbol.memberClasses.values()]
          .filter((member) => isImportable(unit, member, member.packageName))
          .map(({ simpleName }) => simpleName),
      ),
    ];
  }
  if (!isImportable(unit, symbol, symbol.packageName) && !hasFlag(symbol, Flag.protected)) {
    return [`${qualifiedName(symbol)} is not public, so it cannot be imported here`];
  }
  const name = item.name.at(-1)?.name ?? "";
  // Compilers of Java 1.4 let a member class be imported through a subclass.
  if (
    !item.isStatic &&
    unit.rules.checksDeclarations &&
    !allowsLegacyCode(unit) &&
    qualifiedName(symbol) !== dotted(parts)
  )
    return [`an import needs the class's own name, ${qualifiedName(symbol)}`];
  if (parts === item.name) return item.onDemand ? null : clashError(unit, name, symbol);
  const members = [
    ...findFields(symbol, name, unit.rules.seesInternals),
    ...unit.methods.find(symbol, name),
    ...findMemberClasses(symbol, name),
  ];
  const [memberClass] = findMemberClasses(symbol, name);
  if (members.some((member) => hasFlag(member, Flag.static)))
    return memberClass && unit.classes.has(name) ? clashError(unit, name, memberClass) : null;
  const importable = [...symbol.fields.values(), ...[...symbol.methods.values()].flat()].filter(
    (member) =>
      hasFlag(member, Flag.static) && !hasFlag(member, Flag.internal) && isImportable(unit, member, symbol.packageName),
  );
  const hints = didYouMean(
    name,
    importable.map((member) => member.name),
  );
  return [`${qualifiedName(symbol)} has no static member '${name}'`, ...hints];
}

function classError(unit: Unit, parts: readonly Identifier[]): [string, ...string[]] {
  const capitalized = parts.findIndex(({ name }) => /^\p{Lu}/u.test(name));
  const index = capitalized > 0 ? capitalized : parts.length - 1;
  return explainMissingClass(unit, dotted(parts.slice(0, index)), parts[index]?.name ?? "");
}

/** A package that only the server has classes in, or only the real JDK, may be imported as long as none is used. */
function packageError(unit: Unit, parts: readonly Identifier[]): [string, ...string[]] | null {
  const name = dotted(parts);
  const exists = unit.table.classesIn(name).length > 0 || unit.table.sources.hasFolder(name.replaceAll(".", "/"));
  return exists || unit.table.jdk.hasPackage(name)
    ? null
    : [`cannot find the package ${name}`, ...mayBeOfGwt2(unit, [name])];
}

function clashError(unit: Unit, name: string, symbol: ClassSymbol): [string] | null {
  const other = unit.classes.get(name) ?? importedByName(unit, name);
  return other === null || other === symbol
    ? null
    : [`the name '${name}' already means ${qualifiedName(other)} in this file`];
}

export function checkImports(unit: Unit): void {
  for (const { name, pos } of unit.syntax.modules ?? []) {
    if (unit.table.jdk.packagesOf(name) !== null) continue;
    const env = { unit, silent: false, site: newSite("imports", pos, null) };
    report(env, pos, `${name} is no module of the JDK, and gwtc knows no others`, "import its packages");
  }
  for (const item of unit.syntax.imports) {
    const error = importError(unit, item);
    if (error === null) continue;
    const { name = "", pos = item.pos } = item.name.at(-1) ?? {};
    const env = { unit, silent: false, site: newSite("imports", pos, null) };
    noteAbsentImport(env, pos, item, item.onDemand ? "Any" : name);
    report(env, pos, ...error);
  }
}
