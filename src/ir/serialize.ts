/**
 * Turns a class into text and back, exactly: locals and labels keep their identity, and bigints, NaN and -0 their
 * values. A method's body is decoded when it is first read.
 *
 * The text is JSON: the class's strings, the key lists of its objects, and streams of tokens that index both.
 */
import { internalized } from "./internalize.ts";
import type { IrClass, IrMethod, IrType, Label, Local, Position } from "./nodes.ts";

type Encoded = [strings: string[], shapes: string[], header: string, methods: [head: string, body: string | null][]];

// The low three bits of a token say what the others mean.
const STRING = 0;
const INTEGER = 1;
const ARRAY = 2;
const OBJECT = 3;
/** The local or label with this number. The next unused number is followed by its definition. */
const SHARED = 4;
const CONSTANT = 5;
const NUMBER = 6;
const BIGINT = 7;

const CONSTANTS: readonly unknown[] = [null, false, true, undefined];
const EMPTY: readonly unknown[] = [];
const LARGEST_INTEGER = 1 << 24;

// A token is base-32 digits, low first, and then a final digit. None of them needs an escape in JSON.
const FIRST_FINAL = 35;
const FINAL_COUNT = 57;
const FIRST_DIGIT = 93;

/** Classes never change, so one text serves the cache, other threads and digests. */
const texts = new WeakMap<IrClass, string>();

export function serializedOnce(irClass: IrClass): string {
  const text = texts.get(irClass) ?? serializeClass(irClass);
  texts.set(irClass, text);
  return text;
}

export function serializeClass(irClass: IrClass): string {
  const writer = new Writer();
  const { methods, ...header } = irClass;
  const encodedMethods = methods.map(({ body, ...head }): [string, string | null] => {
    writer.shared.clear();
    return [writer.encode(head), body === null ? null : writer.encode(body)];
  });
  const encodedHeader = writer.encode(header);
  const shapes = Array.from(writer.shapes.keys(), ({ keys }) => keys.join(","));
  return JSON.stringify([[...writer.strings.keys()], shapes, encodedHeader, encodedMethods] satisfies Encoded);
}

/** Makes an object of one shape from the values that follow. */
type Builder = (reader: Reader) => object;

/** One of these serves many classes, which then share their strings and the code that builds their nodes. */
export class ClassReader {
  readonly #strings = new Map<string, string>();
  readonly #builders = new Map<string, Builder>();

  read(text: string): IrClass {
    const [strings, shapes, header, methods] = JSON.parse(text) as Encoded;
    const shared = strings.map((each) => this.#share(each));
    const builders = shapes.map((keys) => this.#builderFor(keys));
    const irClass = new Reader(shared, builders).decode(header) as Omit<IrClass, "methods">;
    const whole = Object.assign(irClass, {
      methods: methods.map(([head, body]) => new LazyMethod(new Reader(shared, builders), head, body)),
    });
    texts.set(whole, text);
    return whole;
  }

  #share(text: string): string {
    let shared = this.#strings.get(text);
    if (shared === undefined) {
      shared = internalized(text);
      this.#strings.set(shared, shared);
    }
    return shared;
  }

  /** An object literal is many times faster than adding the properties by name. */
  #builderFor(keys: string): Builder {
    let builder = this.#builders.get(keys);
    if (builder === undefined) {
      if (!/^[a-zA-Z,]*$/.test(keys)) throw new Error("a serialized class is damaged");
      builder = new Function("reader", `return {${keys.replace(/\w+/g, "$&:reader.value()")}}`) as Builder;
      this.#builders.set(keys, builder);
    }
    return builder;
  }
}

class LazyMethod implements IrMethod {
  readonly selector: string;
  readonly kind: IrMethod["kind"];
  readonly parameters: readonly Local[];
  readonly returnType: IrType;
  readonly position: Position;
  readonly #reader: Reader;
  #body: string | IrMethod["body"];

  constructor(reader: Reader, encodedHead: string, encodedBody: string | null) {
    const head = reader.decode(encodedHead) as Omit<IrMethod, "body">;
    this.selector = head.selector;
    this.kind = head.kind;
    this.parameters = head.parameters;
    this.returnType = head.returnType;
    this.position = head.position;
    this.#reader = reader;
    this.#body = encodedBody;
  }

  get body(): IrMethod["body"] {
    if (typeof this.#body === "string") this.#body = this.#reader.decode(this.#body) as IrMethod["body"];
    return this.#body;
  }
}

function numberIn<T>(table: Map<T, number>, key: T): number {
  const known = table.get(key);
  if (known !== undefined) return known;
  table.set(key, table.size);
  return table.size - 1;
}

/** The key lists that begin alike. */
interface ShapeTree {
  readonly keys: readonly string[];
  readonly longer: Map<string, ShapeTree>;
  /** Of those, the one that was last asked for. */
  latest: ShapeTree | null;
  readonly key: string;
  /** Which of the keys hold locals or labels, as bits. */
  readonly identities: number;
}

const WITH_IDENTITY = ["local", "label", "parameters"];
const EMPTY_SHAPE: ShapeTree = { keys: [], longer: new Map(), latest: null, key: "", identities: 0 };

function longerShape({ keys, longer, identities }: ShapeTree, key: string): ShapeTree {
  const shape = longer.get(key) ?? {
    keys: [...keys, key],
    longer: new Map(),
    latest: null,
    key,
    identities: WITH_IDENTITY.includes(key) ? identities | (1 << keys.length) : identities,
  };
  longer.set(key, shape);
  return shape;
}

class Writer {
  readonly strings = new Map<string, number>();
  readonly shapes = new Map<ShapeTree, number>();
  /** The locals and labels of one method. */
  readonly shared = new Map<Local | Label, number>();
  #bytes = Buffer.allocUnsafe(1024);
  #length = 0;

  encode(value: unknown): string {
    this.#length = 0;
    this.#value(value, false);
    return this.#bytes.toString("latin1", 0, this.#length);
  }

  #token(tag: number, payload: number): void {
    if (this.#length + 8 > this.#bytes.length) this.#bytes = Buffer.concat([this.#bytes], this.#length * 2);
    let rest = payload * 8 + tag;
    for (; rest >= FINAL_COUNT; rest >>>= 5) this.#bytes[this.#length++] = FIRST_DIGIT + (rest & 31);
    this.#bytes[this.#length++] = FIRST_FINAL + rest;
  }

  #value(value: unknown, hasIdentity: boolean): void {
    const { strings } = this;
    if (typeof value === "string") this.#token(STRING, numberIn(strings, value));
    else if (typeof value === "bigint") this.#token(BIGINT, numberIn(strings, String(value)));
    else if (typeof value === "number") this.#number(value);
    else if (typeof value !== "object" || value === null) this.#token(CONSTANT, CONSTANTS.indexOf(value));
    else if (Array.isArray(value)) {
      this.#token(ARRAY, value.length);
      for (const element of value) this.#value(element, hasIdentity);
    } else if (hasIdentity) {
      const isNew = !this.shared.has(value as Label);
      this.#token(SHARED, numberIn(this.shared, value as Label));
      if (isNew) this.#object(value as Record<string, unknown>);
    } else this.#object(value as Record<string, unknown>);
  }

  #number(value: number): void {
    if (Object.is(value, -0)) this.#token(NUMBER, numberIn(this.strings, "-0"));
    else if (Number.isInteger(value) && value >= 0 && value < LARGEST_INTEGER) this.#token(INTEGER, value);
    else this.#token(NUMBER, numberIn(this.strings, String(value)));
  }

  #object(value: Record<string, unknown>): void {
    let shape = EMPTY_SHAPE;
    for (const key in value) {
      if (shape.latest?.key !== key) shape.latest = longerShape(shape, key);
      shape = shape.latest;
    }
    this.#token(OBJECT, numberIn(this.shapes, shape));
    let { identities } = shape;
    for (const key in value) {
      this.#value(value[key], (identities & 1) !== 0);
      identities >>>= 1;
    }
  }
}

class Reader {
  readonly #shared: unknown[] = [];
  #text = "";
  #offset = 0;

  constructor(
    private readonly strings: readonly string[],
    private readonly builders: readonly Builder[],
  ) {}

  decode(text: string): unknown {
    this.#text = text;
    this.#offset = 0;
    return this.value();
  }

  #token(): number {
    let token = 0;
    for (let shift = 0; ; shift += 5) {
      const code = this.#text.charCodeAt(this.#offset++);
      if (!(code >= FIRST_FINAL)) throw new Error("a serialized class is damaged");
      if (code < FIRST_DIGIT) return token + ((code - FIRST_FINAL) << shift);
      token += (code - FIRST_DIGIT) << shift;
    }
  }

  /** An array that grows by `push` has room for seventeen more. */
  #array(length: number): readonly unknown[] {
    if (length <= 1) return length === 0 ? EMPTY : [this.value()];
    const elements = [this.value(), this.value()];
    while (elements.length < length) elements.push(this.value());
    return length === 2 ? elements : elements.slice();
  }

  value(): unknown {
    const token = this.#token();
    const payload = token >>> 3;
    switch (token & 7) {
      case STRING:
        return this.strings[payload];
      case INTEGER:
        return payload;
      case ARRAY:
        return this.#array(payload);
      case OBJECT:
        return this.builders[payload]?.(this);
      case SHARED:
        if (payload === this.#shared.length) this.#shared.push(this.value());
        return this.#shared[payload];
      case CONSTANT:
        return CONSTANTS[payload];
      case NUMBER:
        return Number(this.strings[payload]);
      default:
        return BigInt(this.strings[payload] ?? "");
    }
  }
}
