/**
 * Classes and members that valid Java may name, but that this compile lacks. A missing class gets a placeholder under
 * its own name, so that signatures and overloads which mention it keep their meaning.
 */

import { interned } from "../../collections/interned.ts";
import { Flag, hasFlag } from "../syntax/flags.ts";
import { isOfJdk } from "../syntax/releases.ts";
import type { KnownTypes } from "../types/known-types.ts";
import { someType } from "../types/substitution.ts";
import { classesOf } from "../types/subtyping.ts";
import type { FieldSymbol, MethodSymbol } from "../types/symbols.ts";
import { ClassSymbol } from "../types/symbols.ts";
import type { Type } from "../types/types.ts";
import { binaryName, sourcePathOf } from "./class-table.ts";
import type { Reporter, Unit } from "./environment.ts";
import { note } from "./environment.ts";
import type { Absence } from "./problems.ts";
import { explainMissingClass } from "./suggestions.ts";

/** A class with no members, of which nothing is known but its name. */
export function emptyClass(known: KnownTypes, packageName: string, names: readonly string[]): ClassSymbol {
  const identity = { name: binaryName(packageName, names.join("$")), simpleName: names.join("."), packageName };
  return new ClassSymbol(
    { ...identity, enclosing: null, form: "class", nesting: "top", flags: Flag.public | Flag.incomplete },
    () => ({
      typeParameters: () => [],
      parents: () => [known.object.symbol],
      supertypes: () => ({ superclass: known.object, interfaces: [] }),
      members: () => ({ fields: new Map(), methods: new Map(), components: [] }),
      memberClasses: () => new Map(),
      permitted: () => [],
      annotations: () => [],
    }),
  );
}

/** `names` are those of a top-level class and of the member classes within it. */
export function placeholderFor(unit: Pick<Unit, "table">, packageName: string, names: readonly string[]): ClassSymbol {
  const { table } = unit;
  const name = binaryName(packageName, names.join("$"));
  return interned(table.placeholders, name, () => {
    const symbol = emptyClass(table.known, packageName, names);
    const [first = ""] = names;
    const isOptional = table.sources.explainAbsence(sourcePathOf(binaryName(packageName, first))) === null;
    const explanation = explainMissingClass(unit, packageName, first, names.slice(1));
    table.absences.set(symbol, { kind: "class", name, isOptional, explanation });
    return symbol;
  });
}

/** Null unless the class is known to exist somewhere: in the JDK, or off the source path. */
export function knownMissingClass(unit: Unit, packageName: string, simpleName: string): ClassSymbol | null {
  const { jdk, sources } = unit.table;
  if (!/^\p{Lu}/u.test(simpleName)) return null;
  const exists =
    jdk.hasClass(packageName, simpleName) ||
    sources.explainAbsence(sourcePathOf(binaryName(packageName, simpleName))) !== null;
  return exists ? placeholderFor(unit, packageName, [simpleName]) : null;
}

/** For a qualified name that no class was found for. Null if it cannot be right, as `java.util.Lisst`. */
export function guessMissingClass(unit: Unit, parts: readonly string[]): ClassSymbol | null {
  const capitalized = parts.findIndex((part) => /^\p{Lu}/u.test(part));
  const index = capitalized < 0 ? parts.length - 1 : capitalized;
  const packageName = parts.slice(0, index).join(".");
  const isWrong = index === 0 || (parts[0] === "java" && !unit.table.jdk.hasClass(packageName, parts[index] ?? ""));
  return isWrong ? null : placeholderFor(unit, packageName, parts.slice(index));
}

/** Null unless the class may well have that member class, out of sight. */
export function missingMemberClass(unit: Unit, owner: ClassSymbol, name: string): ClassSymbol | null {
  const hiding = owner.ancestors.find((each) => unit.table.absences.has(each) || mayLack(unit, each, name));
  if (hiding === undefined) return null;
  return placeholderFor(unit, hiding.packageName, [...hiding.name.replace(/.*\./, "").split("$"), name]);
}

/** Whether the class has a method of that name in the JDK, and none in gwtc's JRE. */
export function lacksInheritedMethod(unit: Unit, { ancestors }: ClassSymbol, name: string): boolean {
  if (unit.origin === "jre" || ancestors.some(({ methods }) => methods.has(name))) return false;
  return ancestors.some((each) => each.superclass !== null && isOfJdk(each) && unit.table.jdk.lacks(each.name, name));
}

function mayLack({ table }: Unit, symbol: ClassSymbol, member: string): boolean {
  return isOfJdk(symbol) && !hasFlag(symbol, Flag.internal) && table.jdk.mayLack(symbol.name, member);
}

export function incompatibility(kind: Absence["kind"], name: string): Absence {
  return { kind, name, isOptional: true, explanation: [`${name.replaceAll("$", ".")} is marked @GwtIncompatible`] };
}

/** For a class whose name the code has written. */
export function noteNamed(env: Reporter, offset: number, symbol: ClassSymbol): void {
  const absence = env.unit.table.absences.get(symbol);
  if (absence === undefined) return;
  // Objects of the JRE would be instances of it on a JVM, so even a test for it cannot be answered.
  const isStopped = hasFlag(symbol, Flag.incompatible) || env.unit.table.jdk.hasEmulatedSubclass(symbol.name);
  note(env, { kind: "absence", offset, absence, how: isStopped ? "stopped" : "written" });
}

/** For types that the code meets without naming them. Whether any part of one is, or extends, a missing class. */
export function noteMet(env: Reporter, offset: number, types: readonly Type[]): boolean {
  if (env.unit.table.absences.size === 0) return false;
  const meets = (part: Type): boolean => {
    if (part.kind !== "class") return false;
    const [absence] = part.symbol.ancestors.flatMap((each) => env.unit.table.absences.get(each) ?? []);
    if (absence !== undefined) note(env, { kind: "absence", offset, absence, how: "met" });
    return absence !== undefined;
  };
  return types.some((type) => someType(type, meets));
}

/**
 * For an argument that goes to a parameter of the type `taken`, where an overload has `rival`. If that is a supertype
 * which the JRE lacks, javac might choose the overload, and the call cannot be made.
 */
export function noteRival(env: Reporter, offset: number, argument: Type, taken: Type, rival: Type): void {
  const { absences, jdk } = env.unit.table;
  const absence = rival.kind === "class" ? absences.get(rival.symbol) : undefined;
  if (absence === undefined) return;
  const isBelow = (type: Type): boolean =>
    classesOf(type).some(({ symbol }) => symbol.ancestors.some(({ name }) => jdk.lacksSupertype(name, absence.name)));
  if (isBelow(argument) && !isBelow(taken)) note(env, { kind: "absence", offset, absence, how: "stopped" });
}

/** Call it before reporting that none of the classes has a member that fits. Whether the member may be absent. */
export function noteLacking(
  env: Reporter,
  offset: number,
  owners: readonly ClassSymbol[],
  kind: "method" | "field",
  name: string,
): boolean {
  const { unit } = env;
  if (env.silent) return false;
  const levels = name === "<init>" ? owners : owners.flatMap(({ ancestors }) => ancestors);
  const dropping = levels.find((each) => unit.table.sourceOf(each)?.members().dropped.has(name));
  const lacking = levels.find((each) => mayLack(unit, each, name));
  let absence: Absence | null = null;
  if (dropping !== undefined) absence = incompatibility(kind, `${dropping.name}.${name}`);
  else if (lacking !== undefined)
    absence = { kind, name: `${lacking.name}.${name}`, isOptional: true, explanation: null };
  if (absence !== null) note(env, { kind: "absence", offset, absence, how: "met" });
  return (
    noteMet(
      env,
      offset,
      owners.map(({ raw }) => raw),
    ) || absence !== null
  );
}

/** For a method or a field that the code uses. An absent class may have the symbol, but has no code. */
export function noteUsed(env: Reporter, offset: number, member: MethodSymbol | FieldSymbol): void {
  const absence = env.unit.table.absences.get(member.owner);
  if (absence !== undefined && (member.kind === "method" || member.constant() === undefined))
    note(env, { kind: "absence", offset, absence, how: "stopped" });
}

export function mayOverrideAbsent(unit: Unit, { owner, name }: MethodSymbol): boolean {
  return owner.ancestors.some(
    (each) => mayLack(unit, each, name) || unit.table.sourceOf(each)?.members().dropped.has(name),
  );
}
