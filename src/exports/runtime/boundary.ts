/** What the classes of `index.js` call: it chooses an overload, converts the values, and answers Java's calls back. */

import { Converter } from "./convert.ts";
import { describeShape, describeValue, fit, NO_FIT, TYPED_ARRAYS } from "./fit.ts";
import { asItemOf, findFractions, withFractions } from "./fractions.ts";
import { at, type Class, type Handle, type Java, Objects, type Program, resolved } from "./objects.ts";
import type { Member, Shape, Tables } from "./tables.ts";

/** What the compiled program has as `$boundary`. */
interface Link {
  take(functions: Program["functions"]): void;
  /** `values` has the arguments, and then a place for the result. False if Java's own method is to run. */
  callBack(self: Java, callback: number, values: Java[]): boolean;
}

/** The methods that every object has, with their numbers of arguments. A class may overload them. */
const OF_OBJECT = new Map([
  ["equals", 1],
  ["hashCode", 0],
  ["toString", 0],
]);

export class Boundary {
  readonly #objects: Objects;
  readonly #converter: Converter;
  /** The overloads of a name, for each list of types. */
  readonly #overloads = new Map<readonly number[], Map<string, readonly Member[]>>();
  /** The objects of JavaScript's subclasses whose Java constructor is running. */
  readonly #unborn: object[] = [];
  /** JavaScript has called Java's own method, as with `super`. */
  #inherited: { readonly java: Java; readonly label: string } | null = null;

  constructor(start: (link: Link) => void, tables: Tables, classes: Program["classes"], root: Class) {
    const program = { tables, classes, root, functions: [] as Program["functions"] };
    this.#objects = new Objects(program);
    this.#converter = new Converter(this.#objects, {
      call: (handle, name, args, type) => this.#callOn(handle, name, args, type),
    });
    start({
      take(functions) {
        program.functions = functions;
      },
      callBack: (self, callback, values) => this.#callBack(self, callback, values),
    });
  }

  construct(self: object, target: Class, args: readonly unknown[]): void {
    const objects = this.#objects;
    const { classes } = objects.program;
    const own: string[] = [];
    let exported = target;
    for (; exported !== Function.prototype && !classes.includes(exported); exported = Object.getPrototypeOf(exported))
      own.push(...Object.getOwnPropertyNames(exported.prototype));
    const type = objects.type(classes.indexOf(exported));
    const script = exported === target || type.isInterface ? undefined : type.script;
    const overridden = own.find((name) => name !== "constructor" && name in exported.prototype);
    if (script === undefined && overridden !== undefined)
      throw new TypeError(
        `${target.name} cannot override ${overridden}: Java would not call it, as ${type.name} is no abstract class`,
      );
    const constructors = script?.constructors ?? type.constructors;
    if (constructors.length === 0) throw new TypeError(`${type.name} has no public constructor`);
    this.#unborn.push(self);
    try {
      this.#invoke(`new ${type.name}`, constructors, null, args, (java, shape) => {
        objects.attach(self, java, shape.kind === "object" ? shape : undefined);
        objects.shown.set(java as object, self);
        if (self instanceof Error) this.#converter.describeError(self, java);
      });
    } finally {
      this.#unborn.pop();
    }
  }

  call(self: unknown, name: string, args: readonly unknown[]): unknown {
    const handle = this.#handleOf(self, name);
    const isObjects =
      args.length === OF_OBJECT.get(name) && this.#best(this.#overloadsOf(handle, name), handle, args) === null;
    return isObjects
      ? this.#converter.guarded(() => this.#callOfObject(handle, name, args[0]))
      : this.#callOn(handle, name, args);
  }

  #callOfObject({ java }: Handle, name: string, argument: unknown): unknown {
    const objects = this.#objects;
    if (name !== "equals")
      return name === "hashCode" ? objects.help("hashOf", java) : String(objects.help("textOf", java));
    const other = objects.handleOf(argument);
    return other !== undefined && !!objects.help("equal", java, other.java);
  }

  callStatic(type: number, name: string, args: readonly unknown[]): unknown {
    const owner = this.#objects.type(type);
    const inherited = (index: number): readonly Member[] => {
      const { statics, parents } = this.#objects.type(index);
      const classes = parents.filter((each) => !this.#objects.type(each.type).isInterface);
      return [
        ...((Object.hasOwn(statics, name) && statics[name]) || []),
        ...classes.flatMap((each) => inherited(each.type)),
      ];
    };
    return this.#invoke(`${owner.name}.${name}`, inherited(type), null, args);
  }

  iterate(self: unknown, type: number): Iterator<unknown> {
    const handle = this.#handleOf(self, "Symbol.iterator");
    return this.#converter.itemsOf(handle.java, this.#shape(this.#objects.type(type).items, handle));
  }

  isInstance(value: unknown, type: number): boolean {
    return this.#objects.handleOf(value)?.types.includes(type) === true;
  }

  #handleOf(self: unknown, name: string): Handle {
    const handle = this.#objects.handleOf(self);
    if (handle === undefined)
      throw new TypeError(`${name} was called on ${describeValue(self)}, which is no Java object`);
    return handle;
  }

  #shape(index: number | undefined, handle: Handle | null): Shape {
    return resolved(at(this.#objects.program.tables.shapes, index), handle);
  }

  #declared(type: number, name: string): readonly Member[] {
    const { members } = this.#objects.type(type);
    return (Object.hasOwn(members, name) && members[name]) || [];
  }

  #overloadsOf({ types }: Handle, name: string): readonly Member[] {
    const known = this.#overloads.get(types) ?? new Map<string, readonly Member[]>();
    this.#overloads.set(types, known);
    const all =
      known.get(name) ??
      types.flatMap((each) => (this.#objects.type(each).isPlainFunction ? [] : this.#declared(each, name)));
    known.set(name, all);
    return all;
  }

  /** `only` is the interface through which a function is called. */
  #callOn(handle: Handle, name: string, args: readonly unknown[], only?: number): unknown {
    const objects = this.#objects;
    const isPlain = only !== undefined && objects.type(only).isPlainFunction;
    const owner = objects.program.tables.types[only ?? objects.classOf(handle.types) ?? handle.types[0] ?? -1];
    return this.#invoke(
      `${owner?.name ?? "Object"}.${name}`,
      isPlain ? this.#declared(only, name) : this.#overloadsOf(handle, name),
      handle,
      args,
    );
  }

  /** The shape of each argument, or null if the member takes another number. */
  #shapesFor(member: Member, handle: Handle | null, count: number): Shape[] | null {
    const { parameters, isVariadic, required = parameters.length - Number(isVariadic ?? 0) } = member;
    if (count < required || (count > parameters.length && !isVariadic)) return null;
    const shapes = parameters.map((each) => this.#shape(each, handle));
    const rest = isVariadic ? shapes.pop() : undefined;
    const item: Shape | undefined =
      rest?.kind === "typed" ? { kind: "primitive", of: rest.of } : rest && "args" in rest ? rest.args[0] : rest;
    while (shapes.length < count) shapes.push(item as Shape);
    return shapes;
  }

  #best(members: readonly Member[], handle: Handle | null, args: readonly unknown[]): [Member, Shape[]] | null {
    let best: [Member, Shape[]] | null = null;
    let lowest = NO_FIT;
    for (const member of members) {
      const shapes = this.#shapesFor(member, handle, args.length);
      if (shapes === null) continue;
      // As in Java, variable arguments are the last resort.
      let cost = member.isVariadic ? 1e6 - member.parameters.length : 0;
      for (let index = 0; index < args.length; index++) cost += fit(args[index], at(shapes, index), this.#objects);
      if (cost < lowest) [best, lowest] = [[member, shapes], cost];
    }
    return best;
  }

  #refuse(label: string, members: readonly Member[], handle: Handle | null, args: readonly unknown[]): never {
    const labels = [...new Set(members.map((each) => each.label))];
    const counted = members.flatMap((each) =>
      [this.#shapesFor(each, handle, args.length)].filter((shapes) => shapes !== null),
    );
    const shapes = labels.length === 1 || counted.length === 1 ? (counted[0] ?? []) : [];
    const wrong = shapes.findIndex((shape, index) => fit(args[index], shape, this.#objects) === NO_FIT);
    const cause =
      wrong < 0
        ? `(${args.map(describeValue).join(", ")}) does not fit ${labels.join(" or ") || "it"}`
        : `argument ${wrong + 1} must be ${describeShape(at(shapes, wrong), this.#objects)}, not ${describeValue(args[wrong])}`;
    throw new TypeError(`${label}: ${cause}`);
  }

  #invoke(
    label: string,
    members: readonly Member[],
    handle: Handle | null,
    args: readonly unknown[],
    take = (result: Java, shape: Shape): unknown => this.#converter.toScript(result, shape),
  ): unknown {
    const converter = this.#converter;
    const [member, declared] = this.#best(members, handle, args) ?? this.#refuse(label, members, handle, args);
    const fractional = new Set<string>();
    // An object may hold `Integer`s already.
    if (handle === null) for (const [index, arg] of args.entries()) findFractions(arg, at(declared, index), fractional);
    const inferred = (shape: Shape) => (fractional.size === 0 ? shape : withFractions(shape, fractional));
    const shapes = declared.map((shape, index) =>
      handle === null ? inferred(shape) : asItemOf(handle, args[index], shape, this.#objects),
    );
    const fixed = member.parameters.length - Number(member.isVariadic ?? 0);
    return converter.guarded(() => {
      const values = shapes.slice(0, fixed).map((shape, index) => converter.toJava(args[index], shape));
      if (member.isVariadic)
        values.push(this.#restToJava(args.slice(fixed), inferred(this.#shape(member.parameters[fixed], handle))));
      const before = values
        .slice(0, fixed)
        .map((each, index) => (shapes[index]?.kind === "array" && Array.isArray(each) ? [...each] : null));
      try {
        this.#inherited = handle && { java: handle.java, label: member.label };
        const result =
          handle === null
            ? this.#objects.run(member.run, ...values)
            : this.#objects.run(member.run, handle.java, ...values);
        return take(result, inferred(this.#shape(member.result, handle)));
      } finally {
        this.#inherited = null;
        for (const [index, items] of before.entries())
          if (items !== null)
            this.#copyChanges(items, values[index] as Java[], args[index] as unknown[], at(shapes, index));
      }
    });
  }

  #restToJava(items: readonly unknown[], shape: Shape): Java {
    if (shape.kind !== "typed") return this.#converter.toJava(items, shape);
    const values = items.map((each) => this.#converter.toJava(each, { kind: "primitive", of: shape.of }));
    return Reflect.construct(TYPED_ARRAYS[shape.of], [values]);
  }

  /** A method may sort or fill the array that it is given. */
  #copyChanges(before: readonly Java[], after: readonly Java[], given: unknown[], shape: Shape): void {
    for (const [index, item] of after.entries())
      if (!Object.is(item, before[index]))
        given[index] = this.#converter.toScript(item, "args" in shape ? at(shape.args, 0) : shape);
  }

  #callBack(self: Java, index: number, values: Java[]): boolean {
    const [objects, converter] = [this.#objects, this.#converter];
    const callback = at(objects.program.tables.callbacks, index);
    const { name, label, isAbstract } = callback;
    const isSuper = this.#inherited?.java === self && this.#inherited?.label === label;
    this.#inherited = null;
    const target = (objects.shown.get(self as object) ?? this.#unborn.at(-1)) as object;
    const handle = objects.handleOf(self) ?? objects.handleOf(target) ?? objects.attach(target, self);
    const found: unknown = typeof target === "function" ? isAbstract && target : Reflect.get(target, name);
    const isJavas = handle.types.some(
      (type) => Reflect.get(objects.program.classes[type]?.prototype ?? {}, name) === found,
    );
    const method = typeof found === "function" && !isSuper && !isJavas ? found : null;
    if (method === null && !isAbstract) return false;
    const args = callback.parameters.map((shape, place) =>
      converter.toScript(values[place], this.#shape(shape, handle)),
    );
    if (callback.isVariadic) args.push(...((args.pop() ?? []) as unknown[]));
    try {
      if (method === null) throw new TypeError(`${describeValue(target)} does not implement ${label}`);
      const result: unknown = Reflect.apply(method, target, args);
      const shape = this.#shape(callback.result, handle);
      if (shape.kind !== "void")
        objects.help(
          "store",
          values,
          values.length - 1,
          converter.checkedToJava(result, shape, `the result of ${label}`),
        );
      return true;
    } catch (thrown) {
      throw converter.throwableOf(thrown);
    }
  }
}
