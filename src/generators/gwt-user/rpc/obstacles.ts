/** Says why no value of a declared type can travel. A type whose only obstacle would be itself has none. */
import { isPrimitive, leafOf } from "../../../ir/types.ts";
import type { TypeInfo } from "../../generator.ts";
import { OBJECT } from "../java-types.ts";
import { isAbstract, type RpcClasses } from "./rpc-classes.ts";
import { type Instance, keyOf, keyOfInstance, leafType, type TypeArguments } from "./type-arguments.ts";

/** The steps to the cause, which is the last. */
export type Obstacle = readonly string[];

export class Obstacles {
  readonly #known = new Map<string, Obstacle | null>();
  /** What the present search takes to have no obstacle. Null between searches. */
  #assumed: Set<string> | null = null;

  constructor(
    private readonly classes: RpcClasses,
    private readonly types: TypeArguments,
  ) {}

  ofType(declared: TypeInfo): Obstacle | null {
    const type = leafType(declared);
    if (type.variable !== null || isPrimitive(type.name) || type.name === "void") return null;
    if (type.name === OBJECT) return ["Object is too wide; declare a serializable type"];
    return this.#search(keyOf(type), () => {
      const info = this.classes.find(type.name);
      if (info === null) return [`there is no class ${type.name} on the source path`];
      const concrete = this.types.instancesFor(type).filter((each) => !isAbstract(each.info));
      if (concrete.some((each) => this.ofInstance(each) === null)) return null;
      const nearest = concrete.find((each) => this.classes.isMarked(each.info)) ?? concrete[0];
      const none = isAbstract(info) ? [`${info.canonicalName} has no subclass that can be serialized`] : [];
      return [...none, ...((nearest && this.ofInstance(nearest)) ?? [])];
    });
  }

  /** For an object of exactly this class. */
  ofInstance(instance: Instance): Obstacle | null {
    const flaw = this.classes.flawOf(instance.info);
    return flaw === null ? this.ofFields(instance) : [`${instance.info.canonicalName} ${flaw}`];
  }

  /** For the state of this class and its superclasses, also in an object of a subclass. */
  ofFields(instance: Instance): Obstacle | null {
    const { classes, types } = this;
    const { info } = instance;
    if (info.form === "enum" || classes.serializerOf(info) !== null) return null;
    return this.#search(keyOfInstance(instance), () => {
      for (const { name, type } of classes.fieldsOf(info)) {
        // A type argument counts only where a field holds just that: a `List<T>` can travel while it is empty.
        const obstacle = this.ofType(type.variable === null ? type : types.memberType(type, instance));
        const isUnsaid = type.variable !== null && leafOf(types.memberType(type, instance).name) === OBJECT;
        const field = `the field ${info.canonicalName}.${name}`;
        if (obstacle !== null) return [isUnsaid ? `${field}, of the type ${type.variable}` : field, ...obstacle];
      }
      const above = types.superclassOf(instance);
      return above && classes.isMarked(above.info) && !classes.isMarkedItself(info) ? this.ofFields(above) : null;
    });
  }

  #search(key: string, find: () => Obstacle | null): Obstacle | null {
    const known = this.#known.get(key);
    if (known !== undefined) return known;
    if (this.#assumed !== null) {
      if (this.#assumed.has(key)) return null;
      this.#assumed.add(key);
      const obstacle = find();
      if (obstacle !== null) this.#known.set(key, obstacle);
      return obstacle;
    }
    // Each obstacle that is found may undo an assumption, so the search is repeated until it finds none.
    let before: number;
    do {
      before = this.#known.size;
      this.#assumed = new Set();
      this.#search(key, find);
    } while (this.#known.size > before);
    for (const each of this.#assumed) this.#known.set(each, null);
    this.#assumed = null;
    return this.#known.get(key) ?? null;
  }
}
