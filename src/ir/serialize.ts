/**
 * Turns a class into text and back, exactly: locals and labels keep their identity, and bigints, NaN and -0 their
 * values. A method's body is decoded when it is first read.
 *
 * The text is JSON: the class's strings, the key lists of its objects, and streams of tokens that index both.
 */
import type { IrClass, IrMethod, Label, Local, Statement } from "./nodes.ts";

type Encoded = [strings: string[], shapes: string[][], header: string, methods: [head: string, body: string | null][]];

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

const CONSTANTS: readonly unknown[] = [null, false, true];
const LARGEST_INTEGER = 1 << 24;

// A token is base-32 digits, low first, and then a final digit. None of them needs an escape in JSON.
const FIRST_FINAL = 35;
const FINAL_COUNT = 57;
const FIRST_DIGIT = 93;

export function serializeClass(irClass: IrClass): string {
  const tables = new Tables();
  const { methods, ...header } = irClass;
  const encodedMethods = methods.map(({ body, ...head }): [string, string | null] => {
    const writer = new Writer(tables);
    return [writer.encode(head), body === null ? null : writer.encode(body)];
  });
  const encodedHeader = new Writer(tables).encode(header);
  const shapes = [...tables.shapes.keys()].map((shape) => shape.split(","));
  return JSON.stringify([[...tables.strings.keys()], shapes, encodedHeader, encodedMethods] satisfies Encoded);
}

export function deserializeClass(text: string): IrClass {
  const [strings, shapes, header, methods] = JSON.parse(text) as Encoded;
  return {
    ...(new Reader(strings, shapes).decode(header) as Omit<IrClass, "methods">),
    methods: methods.map(([head, body]) => lazyMethod(new Reader(strings, shapes), head, body)),
  };
}

function lazyMethod(reader: Reader, head: string, encodedBody: string | null): IrMethod {
  const { selector, kind, parameters, returnType, position } = reader.decode(head) as Omit<IrMethod, "body">;
  let body: readonly Statement[] | undefined;
  return {
    selector,
    kind,
    parameters,
    returnType,
    position,
    get body() {
      if (encodedBody === null) return null;
      body ??= reader.decode(encodedBody) as readonly Statement[];
      return body;
    },
  };
}

class Tables {
  readonly strings = new Map<string, number>();
  readonly shapes = new Map<string, number>();
}

function intern<T>(table: Map<T, number>, key: T): number {
  const known = table.get(key);
  if (known !== undefined) return known;
  table.set(key, table.size);
  return table.size - 1;
}

/** Encodes the parts of one method, which share its locals and labels. */
class Writer {
  readonly #shared = new Map<Local | Label, number>();
  #text = "";

  constructor(private readonly tables: Tables) {}

  encode(value: unknown): string {
    this.#text = "";
    this.#value(value, false);
    return this.#text;
  }

  #token(tag: number, payload: number): void {
    let rest = payload * 8 + tag;
    for (; rest >= FINAL_COUNT; rest >>>= 5) this.#text += String.fromCharCode(FIRST_DIGIT + (rest & 31));
    this.#text += String.fromCharCode(FIRST_FINAL + rest);
  }

  #value(value: unknown, hasIdentity: boolean): void {
    const { strings } = this.tables;
    if (typeof value === "string") this.#token(STRING, intern(strings, value));
    else if (typeof value === "bigint") this.#token(BIGINT, intern(strings, String(value)));
    else if (typeof value === "number") this.#number(value);
    else if (typeof value !== "object" || value === null) this.#token(CONSTANT, CONSTANTS.indexOf(value ?? null));
    else if (Array.isArray(value)) {
      this.#token(ARRAY, value.length);
      for (const element of value) this.#value(element, hasIdentity);
    } else if (hasIdentity) {
      const isNew = !this.#shared.has(value as Label);
      this.#token(SHARED, intern(this.#shared, value as Label));
      if (isNew) this.#object(value);
    } else this.#object(value);
  }

  #number(value: number): void {
    if (Object.is(value, -0)) this.#token(NUMBER, intern(this.tables.strings, "-0"));
    else if (Number.isInteger(value) && value >= 0 && value < LARGEST_INTEGER) this.#token(INTEGER, value);
    else this.#token(NUMBER, intern(this.tables.strings, String(value)));
  }

  #object(value: object): void {
    const entries = Object.entries(value).filter(([, member]) => member !== undefined);
    this.#token(OBJECT, intern(this.tables.shapes, entries.map(([key]) => key).join(",")));
    for (const [key, member] of entries)
      this.#value(member, key === "local" || key === "label" || key === "parameters");
  }
}

class Reader {
  readonly #shared: unknown[] = [];
  #text = "";
  #offset = 0;

  constructor(
    private readonly strings: readonly string[],
    private readonly shapes: readonly (readonly string[])[],
  ) {}

  decode(text: string): unknown {
    this.#text = text;
    this.#offset = 0;
    return this.#value();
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

  #value(): unknown {
    const token = this.#token();
    const payload = token >>> 3;
    switch (token & 7) {
      case STRING:
        return this.strings[payload];
      case INTEGER:
        return payload;
      case ARRAY: {
        const elements: unknown[] = [];
        while (elements.length < payload) elements.push(this.#value());
        return elements;
      }
      case OBJECT: {
        const object: Record<string, unknown> = {};
        for (const key of this.shapes[payload] ?? []) object[key] = this.#value();
        return object;
      }
      case SHARED:
        if (payload === this.#shared.length) this.#shared.push(this.#value());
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
