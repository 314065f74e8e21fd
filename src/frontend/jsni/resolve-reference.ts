/** Finds the Java member that JSNI names. Access is not checked, and inherited members are found. */

import type { ClassTable } from "../declare/class-table.ts";
import { isMadeTooLateFor } from "../declare/environment.ts";
import { findVisibleClasses } from "../declare/imports.ts";
import type { Absence } from "../declare/problems.ts";
import { outerClassOf, takesNameAndOrdinal } from "../lower/selectors.ts";
import { Flag, hasFlag } from "../syntax/flags.ts";
import { isOfJdk } from "../syntax/releases.ts";
import { findMemberClasses } from "../types/member-lookup.ts";
import { methodType } from "../types/substitution.ts";
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../types/symbols.ts";
import { arrayOf, erasure, PRIMITIVES, type Type } from "../types/types.ts";
import type { WrittenReference } from "./parse-body.ts";

export type Target =
  | { readonly kind: "field"; readonly field: FieldSymbol }
  /** `named` is the class as written, which may inherit the method. */
  | { readonly kind: "method"; readonly method: MethodSymbol; readonly named: ClassSymbol }
  | { readonly kind: "constructor"; readonly method: MethodSymbol }
  | { readonly kind: "class"; readonly type: Type }
  /** A private field of GWT's JRE, for which static methods stand that take the instance first. */
  | { readonly kind: "stand-in"; readonly getter: MethodSymbol; readonly setter: MethodSymbol | undefined };

export interface Unresolved {
  readonly kind: "unresolved";
  readonly message: string;
  readonly hints: readonly string[];
  /** For a member of the JRE, which GWT's may well have. */
  readonly absence?: Absence;
}

const STAND_INS = "javaemul.internal.PrivateFields";

const DESCRIPTORS = {
  boolean: "Z",
  byte: "B",
  char: "C",
  short: "S",
  int: "I",
  long: "J",
  float: "F",
  double: "D",
  void: "V",
} as const;

export function resolveReference(
  written: WrittenReference,
  from: ClassSymbol,
  classes: ClassTable,
): Target | Unresolved {
  const { className, member, signature } = written;
  const type = findType(className, from, classes);
  if (type === null) return unresolved(`cannot find the class ${className}`, "JSNI names a class with its package");
  if (member === "class" && signature === null) return { kind: "class", type };
  if (type.kind !== "class") return unresolved(`${className} has no member ${member}`);
  const { symbol } = type;
  const target = resolveMember(symbol, written, classes);
  if (target.kind !== "unresolved" || !isOfJdk(symbol)) return target;
  const kind = signature === null ? "field" : "method";
  return { ...target, absence: { kind, name: `${symbol.name}.${member}`, isOptional: true, explanation: null } };
}

function resolveMember(symbol: ClassSymbol, written: WrittenReference, classes: ClassTable): Target | Unresolved {
  const { className, member, signature } = written;
  if (signature !== null) return resolveMethod(symbol, member, signature);
  for (const ancestor of symbol.ancestors) {
    const field = ancestor.fields.get(member);
    if (field !== undefined) return { kind: "field", field };
  }
  const [getter, setter] = classes.find(STAND_INS)?.methods.get(`${symbol.simpleName}_${member}`) ?? [];
  if (getter !== undefined && isOfJdk(symbol)) return { kind: "stand-in", getter, setter };
  const methods = candidatesOf(symbol, member);
  if (methods.length === 0) return unresolved(`${className} has no field ${member}`);
  return unresolved(`the reference to the method ${member} lacks its parameter types`, ...methods.map(suggestion));
}

function unresolved(message: string, ...hints: string[]): Unresolved {
  return { kind: "unresolved", message, hints };
}

function resolveMethod(symbol: ClassSymbol, member: string, signature: string): Target | Unresolved {
  const candidates = candidatesOf(symbol, member);
  const what = member === "new" ? "constructor" : `method ${member}`;
  if (candidates.length === 0) return unresolved(`${symbol.name} has no ${what}`);
  // A nested class may be written with `$`, `/` or `.`.
  const wanted = signature.replace(/[$.]/g, "/");
  const own = candidates.filter(({ owner }) => owner === candidates[0]?.owner);
  const having = (typesOf: (method: MethodSymbol) => readonly Type[]) =>
    candidates.filter((method) => typesOf(method).map(descriptorOf).join("").replaceAll("$", "/") === wanted);
  // A generic method may also be written with the types that it has as a member of the class.
  const matches =
    signature === "*"
      ? own
      : [...having(scriptParameters), ...having((method) => methodType(method, symbol.self).parameters)];
  const [method] = matches;
  if (method === undefined) {
    return unresolved(
      `${symbol.name} has no ${what} with the parameters (${signature})`,
      ...candidates.map(suggestion),
    );
  }
  if (signature === "*" && matches.length > 1) {
    return unresolved(`(*) is ambiguous, since the ${what} is overloaded`, ...matches.map(suggestion));
  }
  if (member !== "new") return { kind: "method", method, named: symbol };
  const isLocal = symbol.nesting === "local" || symbol.nesting === "anonymous";
  if (isLocal || takesNameAndOrdinal(symbol) || hasFlag(symbol, Flag.abstract | Flag.overlay)) {
    return unresolved(`JSNI cannot instantiate ${symbol.name}`);
  }
  return { kind: "constructor", method };
}

/** The most specific method of each signature. */
function candidatesOf(symbol: ClassSymbol, member: string): MethodSymbol[] {
  if (member === "new") return [...(symbol.methods.get("<init>") ?? [])];
  const bySignature = new Map<string, MethodSymbol>();
  for (const method of symbol.ancestors.flatMap((ancestor) => ancestor.methods.get(member) ?? [])) {
    if (!bySignature.has(signatureOf(method))) bySignature.set(signatureOf(method), method);
  }
  return [...bySignature.values()];
}

/** The constructor of an inner class takes the outer instance first. */
export function scriptParameters(method: MethodSymbol): readonly Type[] {
  const outer = method.name === "<init>" ? outerClassOf(method.owner) : null;
  return outer === null ? method.parameters : [outer.raw, ...method.parameters];
}

function signatureOf(method: MethodSymbol): string {
  return scriptParameters(method).map(descriptorOf).join("");
}

function descriptorOf(type: Type): string {
  const erased = erasure(type);
  if (erased.kind === "primitive") return DESCRIPTORS[erased.name];
  if (erased.kind === "array") return `[${descriptorOf(erased.element)}`;
  return `L${erased.kind === "class" ? erased.symbol.name.replaceAll(".", "/") : "java/lang/Object"};`;
}

function suggestion(method: MethodSymbol): string {
  return `candidate: @${method.owner.name}::${method.name === "<init>" ? "new" : method.name}(${signatureOf(method)})`;
}

function findType(name: string, from: ClassSymbol, classes: ClassTable): Type | null {
  if (name.endsWith("[]")) {
    const element = findType(name.slice(0, -2), from, classes);
    return element === null ? null : arrayOf(element);
  }
  const primitive = Object.values(PRIMITIVES).find((type) => type.name === name);
  return primitive ?? (findClass(name.split("."), from, classes) ?? findLocalClass(name, from))?.raw ?? null;
}

/** GWT 1.4's compiler numbered local classes in its own way, as in `Outer$2$Local`. */
function findLocalClass(name: string, from: ClassSymbol | null): ClassSymbol | null {
  const simpleName = /\$\d+\$([^.$]+)$/.exec(name)?.[1];
  if (from === null || simpleName === undefined) return null;
  const found = from.ancestors.find((symbol) => symbol.nesting === "local" && symbol.simpleName === simpleName);
  return found ?? findLocalClass(name, from.enclosing);
}

function findClass(parts: readonly string[], from: ClassSymbol, classes: ClassTable): ClassSymbol | null {
  const unit = classes.homeOf(from)?.unit;
  for (let length = 1; length <= parts.length; length++) {
    const name = parts.slice(0, length).join(".");
    let symbol = length === 1 ? findSimpleName(name, from, classes) : findBinaryName(name, from, classes);
    for (const part of parts.slice(length)) symbol = symbol?.memberClasses.get(part) ?? null;
    if (symbol !== null && !(unit && isMadeTooLateFor(unit, symbol))) return symbol;
  }
  return null;
}

function findBinaryName(name: string, from: ClassSymbol, classes: ClassTable): ClassSymbol | null {
  for (let outer: ClassSymbol | null = from; outer !== null; outer = outer.enclosing) {
    if (outer.name === name) return outer;
  }
  return classes.find(name);
}

/** A class may go without its package wherever Java lets it. */
function findSimpleName(name: string, from: ClassSymbol, classes: ClassTable): ClassSymbol | null {
  for (let outer: ClassSymbol | null = from; outer !== null; outer = outer.enclosing) {
    const found = outer.simpleName === name ? outer : findMemberClasses(outer, name)[0];
    if (found !== undefined) return found;
  }
  const unit = classes.homeOf(from)?.unit;
  const [imported] = unit ? findVisibleClasses(unit, name) : [];
  if (imported !== undefined && classes.find(imported.name) === imported) return imported;
  const sibling = from.packageName === "" ? name : `${from.packageName}.${name}`;
  return findBinaryName(sibling, from, classes) ?? classes.find(`java.lang.${name}`);
}
