/** Converts values between Java and JavaScript. What goes to Java must fit its shape. */
import { describeShape, describeValue, dynamicKindOf, fit, NO_FIT } from "./fit.ts";
import { ANYTHING, at, type Handle, isObject, type Java, type Objects } from "./objects.ts";
import type { ObjectShape, Primitive, Shape } from "./tables.ts";

export interface Calls {
  /** Calls a method of a Java object. */
  call(handle: Handle, name: string, args: readonly unknown[], type?: number): unknown;
}

const HAS_ANYTHING = { make: -1, test: -1, args: [] };

export class Converter {
  /** For each type, the Java objects that stand for JavaScript's, and the functions that stand for Java's. */
  readonly #standIns = new Map<number, WeakMap<object, Java>>();
  readonly #views = new Map<number, WeakMap<object, object>>();
  /** Any other `Uint8Array` holds bytes. */
  readonly #booleans = new WeakSet<Uint8Array>();
  /** The copies that are being filled, by their Java collections. */
  readonly #unfinished = new Map<object, object>();

  constructor(
    private readonly objects: Objects,
    private readonly calls: Calls,
  ) {}

  /** Turns what Java throws into an `Error`. */
  guarded<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (thrown) {
      const rethrow = () => {
        throw thrown;
      };
      throw this.#errorOf(this.objects.help("caught", rethrow));
    }
  }

  /** For a value that no call has checked. `what` names it for the error. */
  checkedToJava(value: unknown, shape: Shape, what: string): Java {
    if (fit(value, shape, this.objects) !== NO_FIT) return this.toJava(value, shape);
    throw new TypeError(`${what} must be ${describeShape(shape, this.objects)}, not ${describeValue(value)}`);
  }

  toJava(value: unknown, shape: Shape): Java {
    const { objects } = this;
    if (shape.kind === "script") return value;
    if (shape.kind === "primitive") return primitiveToJava(value, shape.of);
    if (shape.kind === "optional") return objects.run(shape.make, this.toJava(value, at(shape.args, 0)));
    if (value == null) return null;
    const handle = objects.handleOf(value);
    if (handle !== undefined && (shape.kind !== "object" || handle.types.includes(shape.type))) {
      if (shape.kind === "object") objects.bind(handle, shape);
      return handle.java;
    }
    const [first = ANYTHING, second = ANYTHING] = "args" in shape ? shape.args : [];
    switch (shape.kind) {
      case "box":
        return objects.run(shape.make, primitiveToJava(value, shape.of));
      case "bigInteger":
        return objects.run(shape.make, String(value));
      case "typed":
        return shape.of === "byte" && value instanceof Uint8Array
          ? new Int8Array(value.buffer, value.byteOffset, value.length)
          : value;
      case "array": {
        const array = objects.run(shape.make, (value as unknown[]).length);
        for (const [index, item] of (value as unknown[]).entries())
          objects.help("store", array, index, this.toJava(item, first));
        return array;
      }
      case "list":
      case "collection":
      case "iterable":
      case "set": {
        const items = objects.run(shape.make);
        for (const item of value as Iterable<unknown>) objects.help("add", items, this.toJava(item, first));
        return items;
      }
      case "map": {
        const map = objects.run(shape.make);
        for (const [key, item] of value as Map<unknown, unknown>)
          objects.help("put", map, this.toJava(key, first), this.toJava(item, second));
        return map;
      }
      case "promise": {
        const future = objects.run(shape.make);
        (value as Promise<unknown>)
          .then((result) =>
            first.kind === "void" ? null : this.checkedToJava(result, first, "the value of a promise"),
          )
          .then(
            (result) => objects.help("settle", future, result, null),
            (error) => objects.help("settle", future, null, this.throwableOf(error)),
          );
        return future;
      }
      case "error":
        return this.throwableOf(value);
      case "class":
        return objects.run(objects.type(objects.program.classes.indexOf(value as never)).literal);
      case "object":
        return this.#standIn(
          value,
          shape.type,
          () => objects.run(objects.type(shape.type).script?.constructors[0]?.run),
          shape,
        );
      case "any": {
        if (shape.hasFractions && typeof value === "number") return value;
        if (value instanceof Uint8Array && !this.#booleans.has(value))
          return this.toJava(value, { kind: "typed", of: "byte" });
        const dynamic = objects.program.tables.dynamic[dynamicKindOf(value)];
        if (dynamic !== undefined) return this.toJava(value, dynamic);
        return isObject(value) && !ArrayBuffer.isView(value)
          ? this.#standIn(value, -1, () => objects.help("newHolder"))
          : value;
      }
      default:
        return value;
    }
  }

  /** The handle of a stand-in is under the Java object, since the value may stand for several. */
  #standIn(value: object, type: number, make: () => Java, shape?: ObjectShape): Java {
    const known = this.#standIns.get(type) ?? new WeakMap();
    this.#standIns.set(type, known);
    const java = (known.get(value) ?? make()) as object;
    known.set(value, java);
    this.objects.shown.set(java, value);
    this.objects.attach(java, java, shape);
    return java;
  }

  /** What Java catches for a value that JavaScript throws. */
  throwableOf(thrown: unknown): Java {
    const handle = thrown instanceof Error ? this.objects.handleOf(thrown) : undefined;
    if (handle !== undefined) return handle.java;
    const failure = this.objects.help("newFailure", thrown instanceof Error ? thrown.message : describeValue(thrown));
    this.objects.shown.set(failure as object, thrown);
    return failure;
  }

  toScript(java: Java, shape: Shape): unknown {
    const { objects } = this;
    if (shape.kind === "void") return undefined;
    if (shape.kind === "script") return java;
    if (shape.kind === "primitive")
      return shape.of === "char" ? String.fromCharCode(java as number) : shape.of === "boolean" ? !!java : java;
    if (java == null) return shape.kind === "optional" ? undefined : null;
    if (java instanceof Uint8Array) this.#booleans.add(java);
    if (!isObject(java) || ArrayBuffer.isView(java)) return java;
    const [first = ANYTHING, second = ANYTHING] = "args" in shape ? shape.args : [];
    if (Array.isArray(java))
      return this.#copy(java, [] as unknown[], (array) => {
        for (const item of java) array.push(this.toScript(item, first));
      });
    if (shape.kind === "any" && shape.name === "CharSequence" && shape.variable === undefined)
      return String(objects.help("textOf", java));
    switch (shape.kind) {
      case "list":
      case "collection":
        return this.#copy(java, [] as unknown[], (array) => {
          for (const item of this.itemsOf(java, first)) array.push(item);
        });
      case "set":
        return this.#copy(java, new Set(), (set) => {
          for (const item of this.itemsOf(java, first)) set.add(item);
        });
      case "map":
        return this.#copy(java, new Map(), (map) => {
          const entries = objects.help("iteratorOf", objects.help("entriesOf", java));
          while (objects.help("hasNext", entries)) {
            const entry = objects.help("next", entries);
            map.set(
              this.toScript(objects.help("keyOf", entry), first),
              this.toScript(objects.help("valueIn", entry), second),
            );
          }
        });
      case "iterable": {
        const view = { [Symbol.iterator]: () => this.itemsOf(java, first) };
        objects.attach(view, java);
        return objects.classOf(objects.typesOf(java)) === undefined ? view : this.#objectFor(java, shape);
      }
      case "optional":
        return this.toScript(objects.help("contentOf", java), first) ?? undefined;
      case "promise":
        return new Promise((resolve, reject) => {
          const listener = objects.program.tables.listener as ObjectShape;
          const hear = (value: unknown, failure: unknown) =>
            failure === null ? resolve(first.kind === "void" ? undefined : value) : reject(failure);
          objects.help("whenDone", java, this.toJava(hear, { ...listener, args: [first, { kind: "error" }] }));
        });
      default:
        return this.#objectFor(java, shape);
    }
  }

  /** Where a collection holds itself, so does its copy. */
  #copy<Copy extends object>(java: object, empty: Copy, fill: (copy: Copy) => void): object {
    const begun = this.#unfinished.get(java);
    if (begun?.constructor === empty.constructor) return begun;
    this.#unfinished.set(java, empty);
    try {
      fill(empty);
      return empty;
    } finally {
      this.#unfinished.delete(java);
    }
  }

  *itemsOf(java: Java, shape: Shape): Generator<unknown> {
    const { objects } = this;
    const items = this.guarded(() => objects.help("iteratorOf", java));
    while (this.guarded(() => objects.help("hasNext", items)))
      yield this.guarded(() => this.toScript(objects.help("next", items), shape));
  }

  #objectFor(java: object, shape: Shape): unknown {
    const { objects } = this;
    const isShown = objects.shown.has(java);
    const shown = objects.shown.get(java);
    if (
      shape.kind === "object" &&
      objects.type(shape.type).isPlainFunction &&
      !(typeof shown === "function" && !objects.handleOf(shown))
    )
      return this.#viewOf(java, shape);
    if (isShown) {
      const handle = objects.handleOf(shown);
      if (shape.kind === "object" && handle?.java === java) objects.bind(handle, shape);
      return shown;
    }
    const primitive = objects.help("primitiveOf", java);
    if (primitive !== null) return primitive;
    const kind = objects.help("kindOf", java) as
      | "error"
      | "class"
      | "object"
      | "list"
      | "set"
      | "map"
      | "promise"
      | "optional";
    const types = objects.typesOf(java);
    if (kind === "error") return this.#errorOf(java);
    const literal =
      kind === "class"
        ? objects.program.tables.types.findIndex(
            (each) => each.literal !== undefined && objects.run(each.literal) === java,
          )
        : -1;
    if (literal >= 0) return objects.program.classes[literal];
    const isCopied =
      kind !== "object" && kind !== "class" && (kind !== "promise" || objects.program.tables.listener !== undefined);
    if (isCopied && shape.kind === "any" && types.every((each) => objects.type(each).isPlainFunction))
      return this.toScript(java, { kind, ...HAS_ANYTHING });
    const callable =
      objects.classOf(types) === undefined ? types.find((each) => objects.type(each).isCallable) : undefined;
    const prototype = objects.prototypeFor(types, callable !== undefined);
    const made: object =
      callable === undefined ? Object.create(prototype) : Object.setPrototypeOf(this.#functionFor(callable), prototype);
    objects.attach(made, java, shape.kind === "object" ? shape : undefined);
    objects.shown.set(java, made);
    return made;
  }

  #viewOf(java: object, shape: ObjectShape): object {
    const known = this.#views.get(shape.type) ?? new WeakMap();
    this.#views.set(shape.type, known);
    const view: object = known.get(java) ?? this.#functionFor(shape.type);
    known.set(java, view);
    this.objects.attach(view, java, shape);
    return view;
  }

  #functionFor(type: number): object {
    const name = this.objects.type(type).functionName as string;
    const made = (...args: unknown[]): unknown =>
      this.calls.call(this.objects.handleOf(made) as Handle, name, args, type);
    // They would hide methods of these names.
    for (const key of ["name", "length"]) Reflect.deleteProperty(made, key);
    return made;
  }

  #errorOf(java: Java): unknown {
    const { objects } = this;
    if (objects.shown.has(java as object)) return objects.shown.get(java as object);
    const type = objects.classOf(objects.typesOf(java));
    const error: Error = Object.setPrototypeOf(
      new Error(),
      type === undefined ? Error.prototype : objects.prototypeFor(objects.typesOf(java), false),
    );
    objects.attach(error, java);
    objects.shown.set(java as object, error);
    this.describeError(error, java);
    return error;
  }

  describeError(error: Error, java: Java): void {
    const { objects } = this;
    const name = String(objects.help("classNameOf", java));
    const message = String(objects.help("messageOf", java) ?? "");
    // Only V8 begins a stack with the error's text.
    const frames = String(objects.help("stackOf", java)).replace(/^(?!\s+at |.*@).*\n?/, "");
    const cause = objects.help("causeOf", java);
    const stack = `${name}${message && ": "}${message}\n${frames}`;
    for (const [key, value] of Object.entries({
      name,
      message,
      stack,
      ...(cause !== null && { cause: this.#errorOf(cause) }),
    }))
      Object.defineProperty(error, key, { value, writable: true, configurable: true });
  }
}

function primitiveToJava(value: unknown, type: Primitive): Java {
  if (type === "char") return (value as string).charCodeAt(0);
  if (type === "float") return Math.fround(value as number);
  // It turns -0 into 0.
  return type === "int" || type === "short" || type === "byte" ? (value as number) | 0 : value;
}
