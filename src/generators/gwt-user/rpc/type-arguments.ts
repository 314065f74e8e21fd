/**
 * Finds the classes that can stand where a type is declared, with the type arguments that they have there. A wildcard is its
 * upper bound. A type variable that is left in a type stands for what some other type says, and so matches anything.
 */
import { leafOf } from "../../../ir/types.ts";
import type { ClassInfo, TypeInfo } from "../../generator.ts";
import { OBJECT, rawType } from "../java-types.ts";
import type { RpcClasses } from "./rpc-classes.ts";

/** A class, with an argument for each of its type parameters. */
export interface Instance {
  readonly info: ClassInfo;
  readonly typeArguments: readonly TypeInfo[];
}

/** Each argument of a raw type. */
const UNSAID: TypeInfo = { ...rawType(OBJECT), source: "" };

export function keyOf({ name, source, typeArguments, variable }: TypeInfo): string {
  if (variable !== null) return `?${bracketsOf(name)}`;
  return source === "" ? "*" : `${name}<${typeArguments.map(keyOf)}>`;
}

export function keyOfInstance({ info, typeArguments }: Instance): string {
  return `${info.name}(${typeArguments.map(keyOf)})`;
}

export function bracketsOf(name: string): string {
  return name.slice(leafOf(name).length);
}

export function leafType(type: TypeInfo): TypeInfo {
  return { ...type, name: leafOf(type.name) };
}

export function depthOf({ name, typeArguments }: TypeInfo): number {
  return bracketsOf(name).length / 2 + 1 + Math.max(0, ...typeArguments.map(depthOf));
}

export function hasVariables({ variable, typeArguments }: TypeInfo): boolean {
  return variable !== null || typeArguments.some(hasVariables);
}

/** With each type variable's bound in its place. */
export function closed(type: TypeInfo): TypeInfo {
  return { ...type, variable: null, typeArguments: type.typeArguments.map(closed) };
}

/** The class as its own code sees it. */
export function openInstance(info: ClassInfo): Instance {
  return { info, typeArguments: info.typeParameters.map((variable) => ({ ...rawType(OBJECT), variable })) };
}

export class TypeArguments {
  constructor(private readonly classes: RpcClasses) {}

  /** The type of a field, as a member of the instance. */
  memberType(type: TypeInfo, owner: Instance): TypeInfo {
    const said = owner.typeArguments.map((each) => (each === UNSAID ? rawType(OBJECT) : each));
    return this.#substitute(type, { ...owner, typeArguments: said });
  }

  superclassOf(instance: Instance): Instance | null {
    const { superclass } = instance.info;
    return superclass && this.#instanceOf(this.#substitute(superclass, instance));
  }

  /** Whether it is a collection or a map that nothing says the contents of. */
  isRawContainer(instance: Instance): boolean {
    return ["java.util.Collection", "java.util.Map"].some((name) =>
      this.#argumentsAs(instance, name)?.every((each) => each === UNSAID),
    );
  }

  instancesFor(declared: TypeInfo): Instance[] {
    return this.classes.subtypesOf(declared.name).flatMap((info) => {
      if (info.name === declared.name) return this.#instanceOf(declared) ?? [];
      if (declared.typeArguments.length === 0) return this.#instanceOf(rawType(info.name)) ?? [];
      const found = new Map<string, TypeInfo>();
      const patterns = this.#argumentsAs({ info, typeArguments: [] }, declared.name) ?? [];
      if (!this.#matchAll(patterns, declared.typeArguments, found)) return [];
      return { info, typeArguments: info.typeParameters.map((name) => found.get(name) ?? rawType(OBJECT)) };
    });
  }

  #instanceOf({ name, typeArguments }: TypeInfo): Instance | null {
    const info = this.classes.find(name);
    return info && { info, typeArguments: info.typeParameters.map((_, at) => typeArguments[at] ?? UNSAID) };
  }

  /** A variable without an argument stays. */
  #substitute(type: TypeInfo, owner: Instance): TypeInfo {
    if (type.variable === null)
      return { ...type, typeArguments: type.typeArguments.map((each) => this.#substitute(each, owner)) };
    const argument = owner.typeArguments[owner.info.typeParameters.indexOf(type.variable)];
    if (argument === undefined) return type;
    const bound = leafOf(type.name);
    const isWider = argument.variable === null && argument.name !== bound && this.classes.is(bound, argument.name);
    if (isWider) return closed(type);
    return type.name === bound ? argument : { ...argument, name: argument.name + bracketsOf(type.name) };
  }

  #argumentsAs(instance: Instance, ancestor: string): readonly TypeInfo[] | null {
    const { info } = instance;
    if (info.name === ancestor) return instance.typeArguments;
    const parent = [info.superclass, ...info.interfaces].find((each) => each && this.classes.is(each.name, ancestor));
    const above = parent && this.#instanceOf(this.#substitute(parent, instance));
    return above ? this.#argumentsAs(above, ancestor) : null;
  }

  #matchAll(patterns: readonly TypeInfo[], types: readonly TypeInfo[], found: Map<string, TypeInfo>): boolean {
    return patterns.every((pattern, at) => this.#match(pattern, types[at] ?? UNSAID, found));
  }

  /** Whether some value could be of both types. `found` gets what that makes of the variables of `pattern`. */
  #match(pattern: TypeInfo, type: TypeInfo, found: Map<string, TypeInfo>): boolean {
    if (pattern.name.endsWith("[]") && type.name.endsWith("[]")) {
      const component = (array: TypeInfo) => ({ ...array, name: array.name.slice(0, -2) });
      return this.#match(component(pattern), component(type), found);
    }
    if (pattern.variable !== null && !pattern.name.endsWith("[]")) {
      const earlier = found.get(pattern.variable);
      if (earlier === undefined || this.classes.is(type.name, earlier.name)) found.set(pattern.variable, type);
    }
    if (type.variable !== null) return true;
    if (pattern.name === type.name) return this.#matchAll(pattern.typeArguments, type.typeArguments, found);
    if (pattern.name === OBJECT || type.name === OBJECT) return true;
    const [array, other] = type.name.endsWith("[]") ? [type, pattern] : [pattern, type];
    if (array.name.endsWith("[]")) return ["java.io.Serializable", "java.lang.Cloneable"].includes(other.name);
    return (
      this.classes.is(type.name, pattern.name) ||
      this.classes.subtypesOf(pattern.name).some(({ name }) => this.classes.is(name, type.name))
    );
  }
}
