import { JsArray } from "../../gwtc/js/JsArray.ts";
import { JsBigInt } from "../../gwtc/js/JsBigInt.ts";
import { copyChecked } from "../../gwtc/lang/array-copy.ts";
import { foreignHash, identityHash } from "../../gwtc/lang/identity.ts";
import { StandardInput } from "../../gwtc/lang/StandardInput.ts";
import { StandardStream } from "../../gwtc/lang/StandardStream.ts";
import { systemProperties } from "../../gwtc/lang/system-properties.ts";
import { immutableMap } from "../../gwtc/util/immutable.ts";
import { InputStream } from "../io/InputStream.ts";
import { PrintStream } from "../io/PrintStream.ts";
import { Map } from "../util/Map.ts";
import { Objects } from "../util/Objects.ts";
import { IllegalArgumentException } from "./IllegalArgumentException.ts";
import { UnsupportedOperationException } from "./UnsupportedOperationException.ts";

/**
 * The standard streams, the clock and the properties.
 * @final
 */
export class System {
  /** @final */
  static in$field: InputStream = new StandardInput();
  /** @final */
  static out: PrintStream = new StandardStream(false);
  /** @final */
  static err: PrintStream = new StandardStream(true);

  private constructor() {}

  static setIn(source: InputStream): void {
    System.in$field = source;
  }

  static setOut(out: PrintStream): void {
    System.out = out;
  }

  static setErr(err: PrintStream): void {
    System.err = err;
  }

  static arraycopy(source: unknown, from: int, target: unknown, to: int, count: int): void {
    copyChecked(source, from, target, to, count);
  }

  static currentTimeMillis(): long {
    return intrinsic<long>("bigIntToLong", writes<JsBigInt>`BigInt(Date.now())`);
  }

  static nanoTime(): long {
    return intrinsic<long>("bigIntToLong", writes<JsBigInt>`BigInt(Math.floor(performance.now() * 1e6))`);
  }

  static identityHashCode(value: unknown): int {
    if (value === null) return 0;
    if (!pure<boolean>`Object(${value}) === ${value}`) return value!.hashCode();
    return intrinsic<boolean>("isForeign", value) ? foreignHash(value!) : identityHash(value!);
  }

  static lineSeparator(): string {
    return "\n";
  }

  static getProperty(key: string, fallback: string | null = null): string | null {
    if (Objects.requireNonNull$message(key, "key can't be null").isEmpty())
      throw new IllegalArgumentException("key can't be empty");
    return systemProperties.has(key) ? systemProperties.get(key) : fallback;
  }

  static setProperty(key: string, value: string): string | null {
    const previous = System.getProperty(key);
    systemProperties.set(key, Objects.requireNonNull(value));
    return previous;
  }

  static clearProperty(key: string): string | null {
    const previous = System.getProperty(key);
    systemProperties.delete(key);
    return previous;
  }

  /** A page has no environment. */
  static getenv(name: string): string | null {
    return reads<string>`new Map(Object.entries(globalThis.process?.env ?? {})).get(${Objects._dereference(name)}) ?? null`;
  }

  static exit(status: int): void {
    writes`globalThis.process?.exit?.(${status})`;
    throw new UnsupportedOperationException("a page cannot exit");
  }

  /** A hint, which an engine takes only when it was started with its collector exposed. */
  static gc(): void {
    writes`globalThis.gc?.()`;
  }

  static getenv$all(): Map<string, string> {
    const pairs = reads<JsArray<string>>`Object.entries(globalThis.process?.env ?? {}).flat()`;
    return immutableMap<string, string>(pairs.toObjects());
  }
}
