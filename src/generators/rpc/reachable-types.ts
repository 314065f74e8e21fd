/** Finds the classes whose instances can appear where a type is declared, and says why when there are none. */
import { isPrimitive, leafOf } from "../../ir/types.ts";
import type { ClassInfo, DeclarationInfo, PlaceInfo, TypeInfo, VariableInfo } from "../generator.ts";
import { isCarried, missingMethod, OBJECT, THROWABLE, type WireTypes } from "./wire-types.ts";

/** The steps from a declared type to the cause, which is the last. */
type Problem = readonly string[];

const MAP = "java.util.Map";
const CONTAINERS = ["java.util.Collection", MAP];
/** Their comparator travels with them. */
const SORTED = ["java.util.TreeMap", "java.util.TreeSet"];
/** The classes that have no public name, by the interface that they implement. */
const HIDDEN_CLASSES: readonly (readonly [RegExp, string])[] = [
  [/\$.*List$/, "java.util.List"],
  [/\$.*Set$/, "java.util.Set"],
  [/\$.*Map$/, "java.util.Map"],
];
/** With the JRE's exceptions, these need no codec of their own. */
const PLAIN_JRE_CLASSES = `util.Stack util.NoSuchElementException util.ConcurrentModificationException io.IOException
  lang.Throwable lang.Exception lang.Error lang.RuntimeException lang.IllegalArgumentException lang.IllegalStateException
  lang.ArithmeticException lang.ArrayStoreException lang.ClassCastException lang.IndexOutOfBoundsException
  lang.ArrayIndexOutOfBoundsException lang.StringIndexOutOfBoundsException lang.NumberFormatException
  lang.UnsupportedOperationException lang.NegativeArraySizeException`
  .split(/\s+/)
  .map((name) => `java.${name}`);

export class ReachableTypes {
  /** Array types too. */
  readonly instantiable = new Set<string>();
  readonly #subtypes = new Map<string, string[]>();
  readonly #problems = new Map<string, Problem | null>();
  /** The classes without a problem, in the order in which they were looked at. */
  readonly #accepted: string[] = [];
  readonly #visited = new Set<string>();

  constructor(
    private readonly wire: WireTypes,
    private readonly warn: (message: string, place: PlaceInfo | null) => void,
  ) {
    const { context } = wire;
    const names = [...wire.jre.keys(), ...PLAIN_JRE_CLASSES, ...context.allClasses().map(({ name }) => name)];
    for (const name of new Set(names)) {
      const hidden = this.wire.isJre(name) ? HIDDEN_CLASSES.find(([pattern]) => pattern.test(name))?.[1] : undefined;
      const ancestors = context.findClass(hidden ?? name)?.ancestors ?? [];
      for (const ancestor of new Set([...ancestors, OBJECT, ...(hidden ? ["java.io.Serializable"] : [])])) {
        const list = this.#subtypes.get(ancestor) ?? [];
        this.#subtypes.set(ancestor, list);
        list.push(name);
      }
    }
  }

  /** `tagged` are the types that `@gwt.typeArgs` gives. Null when the type can be serialized. */
  reach(type: TypeInfo, tagged: readonly TypeInfo[] | null, place: PlaceInfo | null): Problem | null {
    const problem = this.#check(type, tagged);
    if (problem === null) this.#include(type, tagged, place);
    return problem;
  }

  /** The types that `@gwt.typeArgs` names for a parameter, or without a name for the result or the field. */
  taggedTypes({ tags }: DeclarationInfo, name = ""): TypeInfo[] | null {
    const texts = tags.filter((tag) => tag.name === "gwt.typeArgs").map(({ words }) => words.join(""));
    const text = texts.find((candidate) => candidate.startsWith(`${name}<`));
    if (text === undefined) return null;
    // Nested arguments are reachable just as the outer ones are, so their structure does not matter.
    const written = [...text.slice(name.length, text.lastIndexOf(">")).matchAll(/([^<>,[\]]+)((?:\[\])*)(<)?/g)];
    return written.map(([, element = "", brackets, hasArguments]) => {
      const found = this.wire.context.findClass(element)?.name ?? element;
      const typeArguments = hasArguments === undefined ? [] : [plainType("java.lang.String")];
      return { ...plainType(found + brackets), typeArguments };
    });
  }

  #isContainer(name: string): boolean {
    return this.wire.context.findClass(name)?.ancestors.some((ancestor) => CONTAINERS.includes(ancestor)) ?? false;
  }

  #candidates(name: string): readonly string[] {
    return [...new Set([name, ...(this.#subtypes.get(name) ?? [])])];
  }

  #check(type: TypeInfo, tagged: readonly TypeInfo[] | null): Problem | null {
    const name = leafOf(type.name);
    if (isPrimitive(name) || name === "void") return null;
    if (name === OBJECT) return type.variable !== null ? null : ["Object is too wide; declare a serializable type"];
    const candidates = this.#candidates(name);
    if (candidates.every((candidate) => this.#problemOf(candidate) !== null)) {
      const concrete = candidates.find((candidate) => !isAbstract(this.wire.context.findClass(candidate)));
      return this.#problemOf(concrete ?? name);
    }
    const problems = (tagged ?? type.typeArguments).map((one) => (one.name === OBJECT ? null : this.#check(one, null)));
    const first = problems.find((problem) => problem !== null) ?? null;
    if (first === null || this.#isContainer(name)) return first;
    const info = this.wire.context.findClass(name);
    if (info === null || this.wire.serializerOf(info) !== null) return null;
    for (const field of this.wire.fieldsOf(info)) {
      for (const { variable } of this.#heldVariables(field.type)) {
        const problem = problems[info.typeParameters.indexOf(variable ?? "")];
        if (problem) return [`the field ${info.canonicalName}.${field.name}`, ...problem];
      }
    }
    return null;
  }

  /** The type variables whose values a field of this type holds. */
  #heldVariables(type: TypeInfo): TypeInfo[] {
    if (type.variable !== null) return [type];
    return this.#isContainer(leafOf(type.name)) ? type.typeArguments.flatMap((one) => this.#heldVariables(one)) : [];
  }

  /** Whether nothing limits what the class holds, when it stands for a type that has no arguments. */
  #holdsAnything(name: string): boolean {
    const info = this.wire.isJre(name) || !this.instantiable.has(name) ? null : this.wire.context.findClass(name);
    if (info === null || this.wire.serializerOf(info) !== null) return false;
    const { superclass } = info;
    if (
      superclass?.typeArguments.length === 0 &&
      this.wire.isJre(superclass.name) &&
      this.#isContainer(superclass.name)
    )
      return true;
    const held = this.wire.fieldsOf(info).flatMap((field) => this.#heldVariables(field.type));
    return held.some((type) => leafOf(type.name) === OBJECT);
  }

  /** The most dimensions of an array of a type variable, in this class or in those to which it hands a variable. */
  #variableRank(name: string, seen = new Set<string>()): number {
    const info = this.wire.isJre(name) || seen.has(name) ? null : this.wire.context.findClass(name);
    if (info === null) return 0;
    seen.add(name);
    const rankIn = (type: TypeInfo): number => {
      if (type.variable !== null) return (type.name.length - leafOf(type.name).length) / 2;
      if (!mentionsVariable(type)) return 0;
      return Math.max(...type.typeArguments.map(rankIn)) + this.#rankBelow(leafOf(type.name), seen);
    };
    const types = [...info.fields.filter(isCarried).map(({ type }) => type), info.superclass];
    return Math.max(0, ...types.filter((type) => type !== null).map(rankIn));
  }

  /** The same, for a class and its subclasses. */
  #rankBelow(name: string, seen = new Set<string>()): number {
    return this.#candidates(name).reduce((most, candidate) => Math.max(most, this.#variableRank(candidate, seen)), 0);
  }

  /** Why instances of exactly this class cannot travel. A class that is being looked at is taken to be fine. */
  #problemOf(name: string): Problem | null {
    if (!this.#problems.has(name)) {
      const start = this.#accepted.length;
      this.#accepted.push(name);
      this.#problems.set(name, null);
      const problem = this.#findProblem(name);
      if (problem !== null) {
        // What was accepted meanwhile may have relied on this class.
        for (const other of this.#accepted.splice(start)) this.#problems.delete(other);
        this.#problems.set(name, problem);
      }
    }
    return this.#problems.get(name) ?? null;
  }

  #findProblem(name: string): Problem | null {
    const { wire } = this;
    if (wire.jre.has(name) || PLAIN_JRE_CLASSES.includes(name)) return null;
    const info = wire.context.findClass(name);
    if (info === null) return [`there is no class ${name} on the source path`];
    const because = (reason: string): Problem => [`${info.canonicalName} ${reason}`];
    if (info.form === "enum") return null;
    if (isAbstract(info)) return because("has no subclass that can be serialized");
    // Of an exception for which the project has its own source, the message is enough.
    const isBareException = info.place !== null && info.ancestors.includes(THROWABLE) && !info.fields.some(isCarried);
    if (this.wire.isJre(name) && !isBareException) return because("has no form in the wire format");
    if (!wire.isMarked(info)) return because("implements neither IsSerializable nor Serializable");
    if (info.enclosing !== null && !info.modifiers.includes("static"))
      return because("is an inner class, and not static");
    const methods = wire.serializerOf(info)?.methods.filter(({ modifiers }) => modifiers.includes("static"));
    const missing = methods && missingMethod(info, methods);
    if (missing !== undefined) return because(`has a custom field serializer without a static method ${missing}`);
    if (
      !methods?.some((method) => method.name === "instantiate") &&
      info.constructors.every((one) => one.parameters.length > 0)
    )
      return because("has no constructor without parameters");
    if (methods !== undefined) return null;
    for (const level of wire.levelsOf(info)) {
      const isPlain =
        level.name === "java.lang.Number" || level.ancestors.includes(THROWABLE) || level.name === "java.util.Stack";
      if (this.wire.isJre(level.name) && !(wire.jre.get(level.name)?.isExtensible ?? isPlain))
        return because(`extends ${level.name}, so it needs a custom field serializer`);
      for (const field of wire.serializerOf(level) === null ? wire.fieldsOf(level) : []) {
        const problem = this.#check(field.type, this.taggedTypes(field));
        if (problem !== null) return [`the field ${level.canonicalName}.${field.name}`, ...problem];
      }
    }
    return null;
  }

  #include(type: TypeInfo, tagged: readonly TypeInfo[] | null, place: PlaceInfo | null): void {
    const name = leafOf(type.name);
    const typeArguments = tagged ?? type.typeArguments;
    if (name === "void") return;
    if (name !== OBJECT || type.variable === null) this.#includeSubtypes(type.name);
    else if (type.name !== name) this.instantiable.add(type.name);
    const isContainer = this.#isContainer(name);
    const isOpen =
      typeArguments.length === 0
        ? this.wire.isJre(name)
        : typeArguments.some((one) => one.name === OBJECT && one.variable === null);
    const isHalfTagged =
      tagged?.length === 1 && this.wire.isJre(name) && this.wire.context.findClass(name)?.ancestors.includes(MAP);
    if (isContainer && (isOpen || isHalfTagged)) {
      const cause = isHalfTagged
        ? `@gwt.typeArgs names one type, but ${name} has keys and values`
        : `${name} has no type arguments and no @gwt.typeArgs`;
      this.warn(`${cause}, so every serializable class gets a serializer`, place);
      this.#includeSubtypes(OBJECT);
    }
    if (typeArguments.length > 0) this.#includeArguments(typeArguments, this.#rankBelow(name), place);
    else if (name !== OBJECT) {
      const open = this.#candidates(name).find((candidate) => this.#holdsAnything(candidate));
      if (open === undefined) return;
      this.warn(`nothing here says what a ${open} holds, so every serializable class gets a serializer`, place);
      this.#includeSubtypes(OBJECT);
    }
  }

  #includeArguments(typeArguments: readonly TypeInfo[], rank: number, place: PlaceInfo | null): void {
    for (const argument of typeArguments.filter((one) => one.name !== OBJECT)) {
      this.#include(argument, null, place);
      if (rank > 0) this.#includeSubtypes(argument.name + "[]".repeat(rank));
    }
  }

  #includeSubtypes(type: string): void {
    if (this.#visited.has(type)) return;
    this.#visited.add(type);
    const name = leafOf(type);
    const brackets = type.slice(name.length);
    if (brackets !== "") {
      this.instantiable.add(type);
      this.#includeSubtypes(type.slice(0, -2));
    }
    for (const candidate of isPrimitive(name) ? [] : this.#candidates(name)) {
      const info = this.wire.context.findClass(candidate);
      const problem = this.#problemOf(candidate);
      const isMarked = info !== null && this.wire.isMarked(info);
      if (brackets !== "") {
        if (info !== null && (problem === null || (isMarked && isAbstract(info))))
          this.instantiable.add(candidate + brackets);
      } else if (problem === null) this.#includeClass(candidate, info);
      else if (isMarked && !isAbstract(info) && info.place !== null && name !== OBJECT)
        this.warn(`${info.canonicalName} is left out of remote calls: ${problem.join(": ")}`, info.place);
    }
  }

  #includeClass(name: string, info: ClassInfo | null): void {
    if (this.instantiable.has(name)) return;
    this.instantiable.add(name);
    if (SORTED.includes(name)) this.#includeSubtypes("java.util.Comparator");
    if (info === null || this.wire.isJre(name) || info.form === "enum") return;
    const warnsOfFinal = this.wire.context.property("gwt.suppressNonStaticFinalFieldWarnings") !== "true";
    if (warnsOfFinal) this.#warnOfInheritedFields(info);
    for (const level of this.wire.levelsOf(info).filter((one) => !this.wire.isJre(one.name))) {
      const isCustom = this.wire.serializerOf(level) !== null;
      for (const field of level.fields.filter(isCarried)) {
        if (isCustom || !field.modifiers.includes("final")) this.#includeField(field);
        else if (warnsOfFinal) this.warn(`the field ${field.name} is final, so it is not serialized`, field.place);
      }
      const { superclass } = level;
      if (superclass !== null)
        this.#includeArguments(superclass.typeArguments, this.#variableRank(superclass.name), level.place);
    }
  }

  /** As in Java's own serialization, the first superclass that is not serializable gets only its constructor run. */
  #warnOfInheritedFields(info: ClassInfo): void {
    const { wire } = this;
    const last = wire.levelsOf(info).at(-1) ?? info;
    if (wire.serializerOf(last) !== null) return;
    const first = wire.superclassOf(last);
    for (let above = first; above !== null && !this.wire.isJre(above.name); above = wire.superclassOf(above)) {
      const cause = `${first?.canonicalName} implements neither IsSerializable nor Serializable`;
      for (const field of above.fields.filter(isCarried))
        this.warn(`the field ${field.name} is not serialized, since ${cause}`, field.place);
    }
  }

  #includeField(field: VariableInfo): void {
    if (field.type.name !== OBJECT) this.#include(field.type, this.taggedTypes(field), field.place);
  }
}

export function plainType(name: string): TypeInfo {
  return { name, source: name, typeArguments: [], variable: null };
}

function mentionsVariable({ variable, typeArguments }: TypeInfo): boolean {
  return variable !== null || typeArguments.some(mentionsVariable);
}

function isAbstract(info: ClassInfo | null): boolean {
  return info !== null && (info.form === "interface" || info.modifiers.includes("abstract"));
}
