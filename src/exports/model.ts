/** Chooses what a library exports: the named classes, the types that their signatures reach, and the members of each. */

import { classesIn, isLinkable, permittedOf } from "../closed-world/selection.ts";
import type { ClassTable } from "../frontend/declare/class-table.ts";
import { annotationOn, isNativeMember, meaningOf, methodsOf, writtenText } from "../frontend/interop/meanings.ts";
import { scriptParameters } from "../frontend/jsni/resolve-reference.ts";
import { THROWABLE } from "../frontend/lower/ir-builders.ts";
import { BEYOND_JDK_FLAGS, Flag, hasFlag } from "../frontend/syntax/flags.ts";
import { isOfJdk } from "../frontend/syntax/releases.ts";
import { describeClass } from "../frontend/types/describe.ts";
import { MethodLookup, overriderIn } from "../frontend/types/member-lookup.ts";
import type { MethodType } from "../frontend/types/substitution.ts";
import { asSupertype, fieldType, isErroneous, methodType } from "../frontend/types/substitution.ts";
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../frontend/types/symbols.ts";
import type { Type } from "../frontend/types/types.ts";
import { erasedName, VOID } from "../frontend/types/types.ts";
import { OBJECT } from "../ir/types.ts";
import { crossingOf, isException } from "./crossings.ts";
import type { Notes } from "./source-notes.ts";
import { notesOn } from "./source-notes.ts";

export interface ExportedMember {
  readonly symbol: FieldSymbol | MethodSymbol;
  readonly role: "constructor" | "method" | "get" | "set";
  /** In JavaScript. */
  readonly name: string;
  readonly isStatic: boolean;
  /** As a member of the exported class. */
  readonly type: MethodType;
  readonly notes: Notes;
}

export interface ExportedType {
  readonly symbol: ClassSymbol;
  readonly index: number;
  /** Under which the module exports it. */
  name: string;
  /** The nearest supertypes that are exported. */
  parents: readonly ExportedType[];
  /** Its own, and those of the supertypes that are not exported. */
  members: readonly ExportedMember[];
}

export interface LeftOut {
  readonly symbol: FieldSymbol | MethodSymbol;
  readonly reason: string;
}

/** Their members would bring in all of reflection. */
const OPAQUE = /^java\.lang\.(?:reflect\..*|annotation\..*|ClassLoader|Thread|Package|Enum|Record|Cloneable)$/;
const RESERVED = {
  instance: ["constructor", "__proto__"],
  static: ["prototype", "__proto__"],
  error: ["name", "message", "stack", "cause"],
};

export class Model {
  readonly types = new Map<ClassSymbol, ExportedType>();
  readonly leftOut: LeftOut[] = [];

  /** `refused` has the members that cannot run, with the reason. */
  constructor(
    readonly classes: ClassTable,
    named: readonly ClassSymbol[],
    private readonly refused: ReadonlyMap<FieldSymbol | MethodSymbol, string>,
  ) {
    for (const symbol of named) this.#add(symbol);
    // The JDK's members add no class but an enum, or one class would bring in all the others.
    for (const { symbol } of this.types.values()) {
      if (isOfJdk(symbol)) continue;
      for (const each of [...symbol.ancestors, ...symbol.memberClasses.values(), ...permittedOf(symbol)])
        if (!isOfJdk(each) && isPublic(each)) this.#add(each);
      for (const type of [symbol.superclass ?? [], symbol.interfaces].flat()) this.#addAll(type.args);
      for (const member of this.#candidates(
        symbol,
        symbol.ancestors.filter((each) => !isOfJdk(each) && (each === symbol || !isPublic(each))),
      ))
        if (this.#obstacleTo(member) === null)
          this.#addAll([
            ...typesIn(member),
            ...member.type.throws.filter((each) => each.kind === "class" && !isOfJdk(each.symbol)),
          ]);
    }
    for (const type of this.types.values()) this.#complete(type);
    this.#name(named);
  }

  #add(symbol: ClassSymbol): void {
    const { kind } = crossingOf(symbol);
    if (
      this.types.has(symbol) ||
      (kind !== "object" && kind !== "function") ||
      !isLinkable(symbol) ||
      symbol.form === "annotation"
    )
      return;
    this.types.set(symbol, { symbol, index: this.types.size, name: "", parents: [], members: [] });
  }

  #addAll(types: readonly Type[]): void {
    for (const symbol of types.flatMap(classesIn)) this.#add(symbol);
  }

  /** Adds a type that the boundary itself needs. */
  require(symbol: ClassSymbol): ExportedType {
    const isNew = !this.types.has(symbol);
    this.#add(symbol);
    const type = this.types.get(symbol) as ExportedType;
    if (isNew) this.#complete(type);
    return type;
  }

  #complete(type: ExportedType): void {
    const { symbol } = type;
    const exported = symbol.ancestors
      .slice(1)
      .flatMap((each) => (isPlainFunction(each) ? [] : (this.types.get(each) ?? [])));
    const isCovered = (ancestor: ClassSymbol) =>
      exported.some((each) => each.symbol !== ancestor && each.symbol.ancestors.includes(ancestor));
    type.parents = isPlainFunction(symbol) ? [] : exported.filter((each) => !isCovered(each.symbol));
    const owners = symbol.ancestors.filter(
      (each) => !isCovered(each) && !exported.some((parent) => parent.symbol === each),
    );
    const members: ExportedMember[] = [];
    for (const member of this.#candidates(symbol, owners)) {
      const isJdks = isOfJdk(member.symbol.owner);
      const lacking = isJdks
        ? typesIn(member)
            .flatMap(classesIn)
            .filter((each) => !this.types.has(each) && ["object", "function", "class"].includes(crossingOf(each).kind))
        : [];
      if (lacking.some((each) => each.form !== "enum")) continue;
      const clash = members.find(
        ({ name, isStatic, role }) =>
          name === member.name && isStatic === member.isStatic && (role === "method") !== (member.role === "method"),
      );
      const reason =
        this.#obstacleTo(member) ?? (clash ? "a method has the same name" : this.#reservedIn(symbol, member));
      if (reason === null) members.push(member);
      else if (!isJdks && !this.leftOut.some((each) => each.symbol === member.symbol))
        this.leftOut.push({ symbol: member.symbol, reason });
      if (reason === null) for (const each of lacking) this.#add(each);
    }
    type.members = members;
  }

  #reservedIn(symbol: ClassSymbol, { name, isStatic }: ExportedMember): string | null {
    const reserved = isStatic
      ? RESERVED.static
      : [...RESERVED.instance, ...(isException(symbol) ? RESERVED.error : [])];
    return reserved.includes(name) ? `JavaScript has its own use for the name ${name}` : null;
  }

  #obstacleTo(member: ExportedMember): string | null {
    const types = typesIn(member);
    const missing = types.flatMap(classesIn).find((each) => !isLinkable(each) || this.classes.absences.has(each));
    if (missing !== undefined)
      return `its signature has ${missing.name}, which ${this.classes.compiled.has(missing) ? "has no source" : "is missing"}`;
    return types.some(isErroneous)
      ? "its signature has a type that is missing"
      : (this.refused.get(member.symbol) ?? null);
  }

  /** Methods come before fields. */
  #candidates(symbol: ClassSymbol, owners: readonly ClassSymbol[]): ExportedMember[] {
    if (OPAQUE.test(symbol.name)) return [];
    const isOpen = canExtend(symbol);
    const shown = owners.filter(({ name }) => name !== OBJECT && name !== THROWABLE);
    const isVisible = (member: FieldSymbol | MethodSymbol) =>
      !hasFlag(member, BEYOND_JDK_FLAGS) &&
      (hasFlag(member, Flag.public) ||
        (isOpen && member.kind === "method" && hasFlag(member, Flag.protected)) ||
        (meaningOf(member) !== null && !isNativeMember(member)));
    const isOffered = (method: MethodSymbol): boolean => {
      if (isPlainFunction(symbol)) return this.functionOf(symbol) === method;
      if (method.name === "<init>")
        return (
          method.owner === symbol &&
          symbol.form !== "enum" &&
          (isOpen || !hasFlag(symbol, Flag.abstract)) &&
          !(isOfJdk(symbol) && isException(symbol) && method.parameters.length > 1)
        );
      if (hasFlag(method, Flag.static))
        return method.owner === symbol || !(method.owner.isInterface || isOfJdk(method.owner));
      return !isOfObject(method) && overriderIn(symbol, method) === method;
    };
    const methods = shown.flatMap(methodsOf).filter((each) => isVisible(each) && isOffered(each));
    const fields = shown.flatMap((owner) => [...owner.fields.values()]).filter(isVisible);
    return [...methods, ...fields].flatMap((member) => this.#describe(symbol, member));
  }

  #describe(site: ClassSymbol, symbol: FieldSymbol | MethodSymbol): ExportedMember[] {
    const meaning = meaningOf(symbol);
    if (meaning === null && followsInterop(symbol.owner)) return [];
    const isStatic = hasFlag(symbol, Flag.static) && symbol.name !== "<init>";
    const common = { symbol, isStatic, name: meaning?.name || symbol.name, notes: notesOn(symbol, this.classes) };
    if (symbol.kind === "method") {
      const role =
        symbol.name === "<init>"
          ? "constructor"
          : meaning?.kind === "getter"
            ? "get"
            : meaning?.kind === "setter"
              ? "set"
              : "method";
      const type = isStatic ? symbol : methodType(symbol, site.self);
      return [
        {
          ...common,
          role,
          type: role === "constructor" ? { ...type, parameters: scriptParameters(symbol), returnType: VOID } : type,
        },
      ];
    }
    const type = isStatic ? symbol.type : fieldType(symbol, site.self);
    const get: ExportedMember = {
      ...common,
      role: "get",
      type: { typeParameters: [], parameters: [], returnType: type, throws: [] },
    };
    if (hasFlag(symbol, Flag.final)) return [get];
    const notes = { ...common.notes, parameters: [common.notes.result] };
    return [get, { ...get, role: "set", notes, type: { ...get.type, parameters: [type], returnType: VOID } }];
  }

  /** The one abstract method of an interface. */
  functionOf(symbol: ClassSymbol): MethodSymbol | null {
    const methods =
      symbol.form === "interface" && !hasFlag(symbol, Flag.sealed)
        ? new MethodLookup(false).abstractMethods(symbol)
        : [];
    return methods.length === 1 ? (methods[0] ?? null) : null;
  }

  /** Whether its instances are functions. They cannot be if an exported class implements it. */
  isCallable({ symbol }: ExportedType): boolean {
    const isImplemented = [...this.types.keys()].some(
      (each) =>
        each !== symbol && each.ancestors.includes(symbol) && (!each.isInterface || this.functionOf(each) === null),
    );
    return !isOfJdk(symbol) && this.functionOf(symbol) !== null && !isImplemented;
  }

  /** Of classes with one simple name, the first keeps it, and the others get their packages. */
  #name(named: readonly ClassSymbol[]): void {
    const taken = new Set<string>();
    const rank = ({ symbol }: ExportedType) => (named.includes(symbol) ? 0 : isOfJdk(symbol) ? 2 : 1);
    for (const type of [...this.types.values()].sort((one, other) => rank(one) - rank(other))) {
      const { symbol } = type;
      const own =
        writtenText(annotationOn(symbol, "JsType"), "name") ??
        (named.includes(symbol) ? symbol.simpleName : describeClass(symbol));
      const names = [own, describeClass(symbol), symbol.name].map((each) => each.replace(/[.$]/g, "_"));
      type.name = names.find((each) => !taken.has(each)) ?? `${names[2]}_${type.index}`;
      taken.add(type.name);
    }
  }
}

export function isPlainFunction(symbol: ClassSymbol): boolean {
  return crossingOf(symbol).kind === "function";
}

export function isPublic(symbol: ClassSymbol): boolean {
  return hasFlag(symbol, Flag.public) && (symbol.enclosing === null || isPublic(symbol.enclosing));
}

/** An abstract class that JavaScript may extend, if all its abstract methods can be exported. */
export function canExtend(symbol: ClassSymbol): boolean {
  const isOpen =
    symbol.form === "class" && hasFlag(symbol, Flag.abstract) && !hasFlag(symbol, Flag.sealed) && !symbol.isInner;
  return (
    isOpen &&
    !isOfJdk(symbol) &&
    !!symbol.methods.get("<init>")?.some((each) => hasFlag(each, Flag.public | Flag.protected))
  );
}

/** Every Java object has these in JavaScript. */
export function isOfObject({ name, parameters }: MethodSymbol): boolean {
  return /^(?:equals\(java\.lang\.Object\)|(?:hashCode|toString|finalize)\(\))$/.test(
    `${name}(${parameters.map(erasedName)})`,
  );
}

function followsInterop(symbol: ClassSymbol): boolean {
  return (
    annotationOn(symbol, "JsType") !== undefined ||
    (hasFlag(symbol, Flag.interop) &&
      [...methodsOf(symbol), ...symbol.fields.values()].some((each) =>
        ["JsMethod", "JsProperty", "JsConstructor"].some((name) => annotationOn(each, name) && !isNativeMember(each)),
      ))
  );
}

function typesIn({ type }: ExportedMember): Type[] {
  return [type.returnType, ...type.parameters, ...type.typeParameters.map(({ upper }) => upper)];
}

/** The type, and then its exported supertypes. */
export function lineageOf(type: ExportedType): ExportedType[] {
  return [...new Set([type, ...type.parents.flatMap(lineageOf)])];
}

export function superclassOf({ parents }: ExportedType): ExportedType | undefined {
  return parents.find(({ symbol }) => !symbol.isInterface);
}

/** The type of the items, if its instances can be iterated. */
export function itemsOf(symbol: ClassSymbol): Type | null {
  const iterated = symbol.ancestors.find(({ name }) => name === "java.lang.Iterable" || name === "java.util.Iterator");
  return iterated === undefined
    ? null
    : (asSupertype(symbol.self, iterated)?.args[0] ?? { kind: "wildcard", upper: null, lower: null });
}
