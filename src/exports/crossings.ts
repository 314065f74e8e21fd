/** How the values of each Java type cross to JavaScript: the one table behind the boundary and the declarations. */

import { isScriptType } from "../frontend/interop/meanings.ts";
import { THROWABLE } from "../frontend/lower/ir-builders.ts";
import { Flag, hasFlag } from "../frontend/syntax/flags.ts";
import { isOfJdk } from "../frontend/syntax/releases.ts";
import type { ClassSymbol } from "../frontend/types/symbols.ts";
import type { Type } from "../frontend/types/types.ts";
import { unboxedType } from "../frontend/types/types.ts";
import { isObject } from "./runtime/objects.ts";
import type { CollectionShape, Primitive } from "./runtime/tables.ts";

export type Crossing =
  | {
      readonly kind:
        | "void"
        | "string"
        | "bigInteger"
        | "error"
        | "class"
        | "script"
        | "object"
        | "function"
        | "promise";
    }
  | { readonly kind: "box"; readonly of: Primitive }
  /** `made` is the class of a copy. */
  | { readonly kind: CollectionShape["kind"]; readonly made: string }
  | { readonly kind: "optional"; readonly of: Primitive | null }
  /** `takes` are the kinds of `dynamicKindOf` that are instances. */
  | { readonly kind: "any"; readonly takes: readonly string[] };

const copied = (kind: CollectionShape["kind"], made: string, ...others: string[]) =>
  [made, ...others].map((name): [string, Crossing] => [`java.util.${name}`, { kind, made: `java.util.${made}` }]);
const NUMBERS = ["int", "double", "long"];

const BY_NAME = new Map<string, Crossing>([
  ["java.lang.Object", { kind: "any", takes: [] }],
  ["java.lang.Number", { kind: "any", takes: NUMBERS }],
  ["java.lang.CharSequence", { kind: "any", takes: ["string"] }],
  ["java.lang.Comparable", { kind: "any", takes: [...NUMBERS, "string", "boolean"] }],
  ["java.io.Serializable", { kind: "any", takes: [...NUMBERS, "string", "boolean"] }],
  ["java.lang.String", { kind: "string" }],
  ["java.lang.Void", { kind: "void" }],
  ["java.lang.Class", { kind: "class" }],
  ["java.math.BigInteger", { kind: "bigInteger" }],
  ["java.util.Optional", { kind: "optional", of: null }],
  ["java.util.OptionalInt", { kind: "optional", of: "int" }],
  ["java.util.OptionalLong", { kind: "optional", of: "long" }],
  ["java.util.OptionalDouble", { kind: "optional", of: "double" }],
  ["java.util.concurrent.CompletableFuture", { kind: "promise" }],
  ["java.util.concurrent.CompletionStage", { kind: "promise" }],
  ["java.lang.Iterable", { kind: "iterable", made: "java.util.ArrayList" }],
  ["java.util.Collection", { kind: "collection", made: "java.util.ArrayList" }],
  ...copied("list", "ArrayList", "List", "SequencedCollection"),
  ...copied("list", "LinkedList"),
  ...copied("list", "Vector"),
  ...copied("set", "LinkedHashSet", "Set", "HashSet", "SequencedSet"),
  ...copied("set", "TreeSet", "SortedSet", "NavigableSet"),
  ...copied("map", "LinkedHashMap", "Map", "HashMap", "SequencedMap"),
  ...copied("map", "TreeMap", "SortedMap", "NavigableMap"),
]);

const FUNCTIONS = /^java\.(?:util\.function\.\w+|lang\.Runnable|util\.Comparator|util\.concurrent\.Callable)$/;

export function crossingOf(symbol: ClassSymbol): Crossing {
  if (isScriptType(symbol) || hasFlag(symbol, Flag.overlay)) return { kind: "script" };
  if (!isOfJdk(symbol)) return { kind: "object" };
  const primitive = unboxedType(symbol.raw)?.name;
  if (primitive !== undefined && primitive !== "void") return { kind: "box", of: primitive };
  if (FUNCTIONS.test(symbol.name)) return { kind: "function" };
  return BY_NAME.get(symbol.name) ?? { kind: symbol.name === THROWABLE ? "error" : "object" };
}

export function isException({ ancestors }: ClassSymbol): boolean {
  return ancestors.some(({ name }) => name === THROWABLE);
}

/** The type whose values an argument of a generic type stands for. Null for any. */
export function boundOf(type: Type): Type | null {
  if (type.kind === "wildcard") return type.upper ?? type.lower;
  return type.kind === "intersection" ? (type.parts.find((part) => !isObject(part)) ?? null) : type;
}
