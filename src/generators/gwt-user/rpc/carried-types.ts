/** Collects the classes and array types that can travel in one direction of a service. */
import { isPrimitive, leafOf } from "../../../ir/types.ts";
import type { ClassInfo, PlaceInfo, TypeInfo, VariableInfo } from "../../generator.ts";
import { isCarried } from "../../rpc/wire-types.ts";
import { OBJECT, rawType } from "../java-types.ts";
import { isRecent } from "./jre-classes.ts";
import type { Obstacles } from "./obstacles.ts";
import { isAbstract, type RpcClasses } from "./rpc-classes.ts";
import {
  bracketsOf,
  depthOf,
  hasVariables,
  type Instance,
  keyOf,
  keyOfInstance,
  leafType,
  openInstance,
  type TypeArguments,
} from "./type-arguments.ts";

export interface Analysis {
  readonly classes: RpcClasses;
  readonly types: TypeArguments;
  readonly obstacles: Obstacles;
  warn(message: string, place: PlaceInfo | null): void;
}

/** A type that is declared somewhere. */
interface Use {
  readonly type: TypeInfo;
  readonly place: PlaceInfo | null;
  /** Whether it was reached only because every class is. */
  readonly isIncidental: boolean;
  /** The fields that have wrapped a type argument in another type on the way here, each with the depth that it gave. */
  readonly wrappers: ReadonlyMap<VariableInfo, number>;
}

export class CarriedTypes {
  /** The exact types of the objects that can travel. */
  readonly instantiable = new Set<string>();
  readonly #levels = new Set<string>();
  readonly #visited = new Set<string>();
  readonly #pending: Use[] = [];

  constructor(private readonly analysis: Analysis) {}

  /** The instantiable types, and the superclasses whose fields travel with them. */
  withSuperclasses(): Set<string> {
    const ancestors = [...this.instantiable].flatMap((name) => this.analysis.classes.find(name)?.ancestors ?? []);
    return new Set([...this.instantiable, ...ancestors.filter((name) => this.#levels.has(name))]);
  }

  add(type: TypeInfo, place: PlaceInfo | null): void {
    this.#pending.push({ type, place, isIncidental: false, wrappers: new Map() });
    for (const use of this.#pending) this.#addUse(use);
    this.#pending.length = 0;
  }

  #isNew(key: string): boolean {
    return !this.#visited.has(key) && this.#visited.add(key).has(key);
  }

  #addUse(use: Use): void {
    const { types, obstacles } = this.analysis;
    const { type } = use;
    if (type.variable !== null || leafOf(type.name) === OBJECT || !this.#isNew(keyOf(type))) return;
    const instances = types.instancesFor(leafType(type));
    for (const instance of instances) this.#addInstance(instance, use);
    if (!type.name.endsWith("[]") || obstacles.ofType(type) !== null) return;
    const leaf = leafOf(type.name);
    const possible = instances.filter((each) => obstacles.ofInstance(each) === null);
    const leaves = isPrimitive(leaf) ? [leaf] : this.#typesBetween(leaf, possible);
    this.instantiable.add(type.name);
    for (let brackets = bracketsOf(type.name); brackets !== ""; brackets = brackets.slice(2))
      for (const name of leaves) this.instantiable.add(name + brackets);
  }

  /** An array may be of any subtype of its declared component type that has instances. */
  #typesBetween(declared: string, instances: readonly Instance[]): string[] {
    const { classes } = this.analysis;
    return [...new Set(instances.flatMap(({ info }) => info.ancestors))].filter((name) => {
      const info = classes.is(name, declared) ? classes.find(name) : null;
      return info !== null && classes.isVisible(info) && !isRecent(name);
    });
  }

  #addInstance(instance: Instance, use: Use): void {
    const { classes, obstacles, warn } = this.analysis;
    const { info } = instance;
    const obstacle = obstacles.ofInstance(instance);
    if (classes.flawOf(info) === null) this.#addFields(instance, use);
    if (obstacle === null) this.instantiable.add(info.name);
    else if (!use.isIncidental && this.#isMissed(info, use.type))
      warn(`${info.canonicalName} is left out of remote calls: ${obstacle.join(": ")}`, info.place);
  }

  /** Of the subclasses of such a type as `Serializable` or `Exception`, most are never meant to travel. */
  #isMissed(info: ClassInfo, declared: TypeInfo): boolean {
    const { classes } = this.analysis;
    if (isAbstract(info) || classes.settings.isBlacklisted(info.canonicalName)) return false;
    const name = leafOf(declared.name);
    if (classes.find(name)?.isOfJdk || name.startsWith("com.google.gwt.")) return false;
    return info.name === name || classes.isMarked(info);
  }

  #addFields(instance: Instance, use: Use): void {
    const { classes, types, obstacles, warn } = this.analysis;
    const { info } = instance;
    if (info.form === "enum" || !this.#isNew(keyOfInstance(instance))) return;
    if (obstacles.ofFields(instance) === null) this.#levels.add(info.name);
    if (types.isRawContainer(instance))
      this.#addEverything(`${leafOf(use.type.name)} does not say what its collections hold`, use.place);
    const isCustom = classes.serializerOf(info) !== null;
    for (const field of classes.fieldsOf(info)) {
      if (isCustom && field.type.variable === null && leafOf(field.type.name) === OBJECT)
        this.#addEverything(`the field ${field.name} is an Object`, field.place);
      this.#addField(field, instance, use);
    }
    const above = types.superclassOf(instance);
    if (above !== null && classes.isMarked(above.info)) {
      this.#addFields(above, use);
      const obstacle = isCustom || !classes.isMarkedItself(info) ? null : obstacles.ofFields(above);
      if (obstacle !== null) warn(`the fields that it inherits are not serialized: ${obstacle.join(": ")}`, info.place);
    }
    const { hasFinalFields, warnsOfFinalFields } = classes.settings;
    if (isCustom || use.isIncidental || hasFinalFields || !warnsOfFinalFields) return;
    for (const { name, place } of info.fields.filter((each) => isCarried(each) && each.modifiers.includes("final")))
      warn(`the field ${name} is final, so it is not serialized`, place);
  }

  #addField(field: VariableInfo, owner: Instance, use: Use): void {
    const declared = { ...use, type: field.type, place: field.place ?? use.place, wrappers: new Map() };
    this.#pending.push(declared);
    if (!hasVariables(field.type)) return;
    const type = this.analysis.types.memberType(field.type, owner);
    const depth = depthOf(type);
    if (field.type.variable !== null) this.#pending.push({ ...use, type });
    else if (depth <= (use.wrappers.get(field) ?? depth))
      this.#pending.push({ ...use, type, wrappers: new Map(use.wrappers).set(field, depth) });
    // As in `class Chain<T> { Chain<List<T>> next; }`, the types would grow for ever.
    else for (const part of type.typeArguments.flatMap(partsOf)) this.#pending.push({ ...declared, type: part });
  }

  #addEverything(cause: string, place: PlaceInfo | null): void {
    const { classes, obstacles, warn } = this.analysis;
    warn(`${cause}, so every serializable class gets a serializer`, place);
    if (!this.#isNew(OBJECT)) return;
    for (const instance of classes.subtypesOf(OBJECT).map(openInstance)) {
      if (classes.flawOf(instance.info) !== null) continue;
      if (obstacles.ofInstance(instance) === null) this.instantiable.add(instance.info.name);
      const { name, place: own } = instance.info;
      this.#addFields(instance, { type: rawType(name), place: own, isIncidental: true, wrappers: new Map() });
    }
  }
}

/** The type and those within it, each with its own arguments left open. */
function partsOf(type: TypeInfo): TypeInfo[] {
  const typeArguments = type.typeArguments.map((each) => ({ ...each, name: OBJECT, typeArguments: [], variable: "?" }));
  return [{ ...type, typeArguments }, ...type.typeArguments.flatMap(partsOf)];
}
