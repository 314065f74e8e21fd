/** Gives each Java object one counterpart in JavaScript, and each of JavaScript's one in Java. */
import type { Helper, ObjectShape, Shape, Tables, Type } from "./tables.ts";

/** A Java value as the compiled code has it. */
export type Java = unknown;
export type Class = { readonly prototype: object; readonly name: string };

/** What JavaScript's side knows about a Java object. */
export interface Handle {
  readonly java: Java;
  /** The exported types that it has, the most specific first. */
  readonly types: readonly number[];
  /** The type arguments of each, as far as they are known. */
  readonly args: Map<number, readonly Shape[]>;
}

export interface Program {
  readonly tables: Tables;
  readonly functions: readonly ((...values: Java[]) => Java)[];
  /** Of each type that has one. */
  readonly classes: readonly (Class | null)[];
  readonly root: Class;
}

/** An item that the compiler has promised. */
export function at<Item>(items: readonly Item[], index: number | undefined): Item {
  return items[index as number] as Item;
}

export function isObject(value: unknown): value is object {
  return Object(value) === value;
}

export const ANYTHING: Shape = { kind: "any", test: -1, name: "Object", takes: [] };

export class Objects {
  readonly handles = new WeakMap<object, Handle>();
  /** What JavaScript gets for a Java object. */
  readonly shown = new WeakMap<object, unknown>();
  /** These two are by the prototype of a Java class. */
  readonly #types = new Map<object, readonly number[]>();
  readonly #prototypes = new Map<readonly number[], object>();

  constructor(readonly program: Program) {}

  help(name: Helper, ...values: Java[]): Java {
    return this.run(this.program.tables.helpers[name], ...values);
  }

  run(index: number | undefined, ...values: Java[]): Java {
    return at(this.program.functions, index)(...values);
  }

  type(index: number | undefined): Type {
    return at(this.program.tables.types, index);
  }

  handleOf(value: unknown): Handle | undefined {
    return isObject(value) ? this.handles.get(value) : undefined;
  }

  typesOf(java: Java): readonly number[] {
    const key = Object.getPrototypeOf(java);
    const types =
      this.#types.get(key) ?? this.program.tables.order.filter((each) => this.run(this.type(each).test, java));
    this.#types.set(key, types);
    return types;
  }

  /** The most specific that is no interface. */
  classOf(types: readonly number[]): number | undefined {
    return types.find((each) => !this.type(each).isInterface);
  }

  /** Makes `value` lead to the Java object. */
  attach(value: object, java: Java, shape?: ObjectShape): Handle {
    const handle = { java, types: this.typesOf(java), args: new Map() };
    this.handles.set(value, handle);
    for (const type of handle.types) this.bind(handle, { kind: "object", type, args: [] });
    if (shape !== undefined) this.bind(handle, shape);
    return handle;
  }

  /** Notes type arguments, which decide what a number becomes where a method takes a `T`. */
  bind(handle: Handle, { type, args }: ObjectShape): void {
    const earlier = handle.args.get(type);
    const merged = args.map((arg, index) => (isVague(arg, earlier?.[index]) ? (earlier?.[index] ?? arg) : arg));
    if (earlier !== undefined && merged.every((arg, index) => arg === earlier[index])) return;
    handle.args.set(type, merged);
    for (const parent of this.type(type).parents) this.bind(handle, resolved(parent, handle) as ObjectShape);
  }

  /** That of its class, with the methods of the interfaces which that lacks. */
  prototypeFor(types: readonly number[], isCallable: boolean): object {
    let prototype = this.#prototypes.get(types);
    if (prototype !== undefined) return prototype;
    const { classes, root } = this.program;
    const base = isCallable ? Function : (classes[this.classOf(types) ?? -1] ?? root);
    const added: PropertyDescriptorMap = {};
    for (const source of [...types.map((each) => classes[each]), root]) {
      for (const key of source ? Reflect.ownKeys(source.prototype) : []) {
        const isInherited = !isCallable && key in base.prototype;
        const descriptor = source && Object.getOwnPropertyDescriptor(source.prototype, key);
        if (key !== "constructor" && !isInherited && descriptor) added[key] = descriptor;
      }
    }
    prototype = Reflect.ownKeys(added).length === 0 ? base.prototype : (Object.create(base.prototype, added) as object);
    this.#prototypes.set(types, prototype);
    return prototype;
  }
}

/** Whether a type argument tells no more than the earlier one. */
function isVague(arg: Shape, earlier: Shape | undefined): boolean {
  return arg.kind === "any" && !(arg.hasFractions && earlier?.kind === "any" && !earlier.hasFractions);
}

/** With the type arguments of an object in the place of variables. */
export function resolved(shape: Shape, handle: Handle | null): Shape {
  if (shape.kind === "variable") {
    const known = handle?.args.get(shape.of)?.[shape.index];
    const found =
      known !== undefined && known.kind !== "any"
        ? known
        : known?.hasFractions
          ? { ...shape.bound, hasFractions: true as const }
          : shape.bound;
    return shape.refusesNull || shape.takesUndefined ? { ...shape, ...found } : found;
  }
  if (!("args" in shape)) return shape;
  const args = shape.args.map((each) => resolved(each, handle));
  return args.every((each, index) => each === shape.args[index]) ? shape : { ...shape, args };
}
