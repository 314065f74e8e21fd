/** The globals of the JRE's dialect. `docs/jre.md` explains them; `scripts/jre` gives them their meaning. */
import { Class } from "./java/lang/Class.ts";
import { String as JavaString } from "./java/lang/String.ts";

type FunctionalMethodName =
  | ("accept" | "test" | "run" | "call" | "compare" | "iterator" | "integrate" | "push")
  | ("apply" | "applyAsInt" | "applyAsLong" | "applyAsDouble")
  | ("get" | "getAsInt" | "getAsLong" | "getAsDouble" | "getAsBoolean")
  | ("queryFrom" | "adjustInto" | "isLoggable" | "execute" | "newThread");

type Constructors<T> = {
  [K in keyof T & `new$${string}`]: T[K] extends (...args: infer A) => void ? (...args: A) => T : never;
};

declare global {
  type byte = number;
  type short = number;
  type char = number;
  type int = number;
  type long = bigint;
  type float = number;
  type double = number;

  /** `? extends T` */
  type Extends<T> = T;
  /** `? super T` */
  type Super<T> = T;
  /** `?`, for a type parameter with the bound `T`. */
  type Any<T> = T;
  /** The raw type of `T`. */
  type Raw<T> = T;

  // Java's casts between primitives. `char("a")` is a literal.
  function byte(value: number | bigint): byte;
  function short(value: number | bigint): short;
  function char(value: number | bigint | string): char;
  function int(value: number | bigint): int;
  function long(value: number | bigint): long;
  function float(value: number | bigint): float;
  function double(value: number | bigint): double;

  /** `value >>> distance` */
  function ushr(value: long, distance: int): long;
  /** `(T) value`, checked. */
  function cast<T>(value: unknown): T;
  /** `value instanceof T`, for the types that TypeScript's operator cannot name. */
  function is<_T>(value: unknown): boolean;
  /** `T.class` */
  function classOf<T>(): Class<T>;
  /** `new T[length]` */
  function newArray<T>(length: int): T[];
  /** A lambda of the functional interface `F`. */
  function lambda<F>(body: NoInfer<NonNullable<F>[keyof NonNullable<F> & FunctionalMethodName]>): F;
  /** Gives access to the further constructors of `T`: `construct<ArrayList<E>>().new$copy(other)`. */
  function construct<T>(): Constructors<T>;
  /** `this(...)` */
  function thisConstructor(...args: unknown[]): void;
  /** `super(...)`, in a further constructor. */
  function superConstructor(...args: unknown[]): void;
  /** An intrinsic of the IR. */
  function intrinsic<T>(name: string, ...args: unknown[]): T;
  /** A JavaScript expression that depends on its holes alone. */
  function pure<T>(code: TemplateStringsArray, ...holes: unknown[]): T;
  /** A JavaScript expression that reads mutable state, or allocates. */
  function reads<T>(code: TemplateStringsArray, ...holes: unknown[]): T;
  /** A JavaScript expression that may do anything. */
  function writes<T = void>(code: TemplateStringsArray, ...holes: unknown[]): T;

  interface Object {
    equals(other: unknown): boolean;
    hashCode(): int;
    toString(): string;
    getClass(): Class<unknown>;
  }
  const Object: new () => Object;

  interface String extends JavaString {}

  interface Array<T> extends ForEachSource<T> {
    readonly length: int;
    [index: int]: T;
    clone(): T[];
  }

  /** What `for (const x of ...)` accepts: arrays and `java.lang.Iterable`. */
  interface ForEachSource<T> {
    [Symbol.iterator](): { next(): { done: false; value: T } };
  }

  // The rest is what the TypeScript compiler expects of any library.
  type NoInfer<T> = intrinsic;
  type NonNullable<T> = T & {};
  const Symbol: SymbolConstructor;
  interface SymbolConstructor {
    readonly iterator: unique symbol;
  }
  interface Iterable<T, _Return = unknown, _Next = unknown> extends ForEachSource<T> {}
  interface ReadonlyArray<T> {
    readonly [index: int]: T;
  }
  interface TemplateStringsArray {}
  interface Boolean {}
  interface Number {}
  interface Function {}
  interface CallableFunction {}
  interface NewableFunction {}
  interface IArguments {}
  interface RegExp {}
}
