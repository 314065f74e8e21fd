import { JsArray } from "../../gwtc/js/JsArray.ts";
import { JsBigInt } from "../../gwtc/js/JsBigInt.ts";
import { JsMap } from "../../gwtc/js/JsMap.ts";
import { copyChecked } from "../../gwtc/lang/array-copy.ts";
import { foreignHash, identityHash } from "../../gwtc/lang/identity.ts";
import { StandardInput } from "../../gwtc/lang/StandardInput.ts";
import { StandardStream } from "../../gwtc/lang/StandardStream.ts";
import { initialProperties, systemProperties } from "../../gwtc/lang/system-properties.ts";
import { immutableMap } from "../../gwtc/util/immutable.ts";
import { InputStream } from "../io/InputStream.ts";
import { PrintStream } from "../io/PrintStream.ts";
import { Map } from "../util/Map.ts";
import { Objects } from "../util/Objects.ts";
import { Properties } from "../util/Properties.ts";
import { IllegalArgumentException } from "./IllegalArgumentException.ts";
import { SecurityManager } from "./SecurityManager.ts";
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
    if (exposed !== null) return exposed.getProperty$orElse(key, fallback);
    return systemProperties.has(key) ? systemProperties.get(key) : fallback;
  }

  static setProperty(key: string, value: string): string | null {
    const previous = System.getProperty(key);
    if (exposed !== null) exposed.setProperty(key, value);
    else systemProperties.set(key, Objects.requireNonNull(value));
    return previous;
  }

  static clearProperty(key: string): string | null {
    const previous = System.getProperty(key);
    if (exposed !== null) exposed.remove(key);
    else systemProperties.delete(key);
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

  static getProperties(): Properties {
    if (exposed === null) exposed = tableOf(systemProperties);
    return exposed;
  }

  static setProperties(properties: Properties | null): void {
    exposed = properties !== null ? properties : tableOf(initialProperties());
  }

  static getSecurityManager(): SecurityManager | null {
    return null;
  }

  static setSecurityManager(manager: SecurityManager | null): void {
    throw new UnsupportedOperationException("Setting a Security Manager is not supported");
  }
}

/** Holds the properties from the time that the program has it, so that other programs carry no `Properties`. */
let exposed: Properties | null = null;

function tableOf(values: JsMap<string, string>): Properties {
  const table = new Properties();
  const keys = reads<JsArray<string>>`[...${values}.keys()]`;
  for (let i = 0; i < keys.length(); i++) table.setProperty(keys.get(i), values.get(keys.get(i))!);
  return table;
}
