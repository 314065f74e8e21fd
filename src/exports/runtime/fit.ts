/** Tells how well a JavaScript value fits a Java type, and says why it does not. */
import { ANYTHING, at, isObject, type Objects } from "./objects.ts";
import type { Primitive, Shape } from "./tables.ts";

/** Any lower number is a better fit. */
export const NO_FIT = Infinity;
const LOOSE = 50;

export const TYPED_ARRAYS = {
  boolean: Uint8Array,
  byte: Int8Array,
  char: Uint16Array,
  short: Int16Array,
  int: Int32Array,
  long: BigInt64Array,
  float: Float32Array,
  double: Float64Array,
};

/** A whole number goes first to an `int`, as a literal in Java does. */
function primitiveFit(value: unknown, type: Primitive): number {
  if (type === "boolean") return typeof value === "boolean" ? 0 : NO_FIT;
  if (type === "char") return typeof value === "string" && value.length === 1 ? 3 : NO_FIT;
  if (type === "long") return typeof value === "bigint" && BigInt.asIntN(64, value) === value ? 0 : NO_FIT;
  if (typeof value !== "number") return NO_FIT;
  if (type === "double" || type === "float") return type === "double" ? 2 : 4;
  const unused = { int: 0, short: 16, byte: 24 }[type];
  return (value << unused) >> unused === value ? unused / 2 : NO_FIT;
}

/** The entry of `Tables.dynamic` for a value, or else its own kind. */
export function dynamicKindOf(value: unknown): string {
  if (typeof value === "number") return Object.is(value, value | 0) ? "int" : "double";
  if (typeof value === "bigint") return "long";
  if (Array.isArray(value)) return "list";
  if (value instanceof Set) return "set";
  return value instanceof Map ? "map" : typeof value;
}

export function fit(value: unknown, shape: Shape, objects: Objects): number {
  if (shape.kind === "script") return LOOSE;
  if (shape.kind === "primitive") return primitiveFit(value, shape.of);
  if (shape.kind === "optional") return value == null ? 1 : fit(value, at(shape.args, 0), objects);
  if (value == null) return shape.refusesNull || (value === undefined && !shape.takesUndefined) ? NO_FIT : 0;
  const handle = objects.handleOf(value);
  const ofItems = (items: Iterable<unknown>, item = ANYTHING) => {
    let worst = 0;
    for (const each of items) worst = Math.max(worst, fit(each, item, objects));
    return worst;
  };
  switch (shape.kind) {
    case "string":
      return typeof value === "string" ? 0 : NO_FIT;
    case "box":
      return 1 + primitiveFit(value, shape.of);
    case "bigInteger":
      return typeof value === "bigint" ? 2 : NO_FIT;
    case "typed":
      if (value instanceof TYPED_ARRAYS[shape.of])
        return shape.of !== "boolean" ? 0 : (value as Uint8Array).some((each) => each > 1) ? NO_FIT : 2;
      return shape.of === "byte" && value instanceof Uint8Array ? 1 : NO_FIT;
    case "array":
      return Array.isArray(value) ? ofItems(value, shape.args[0]) : NO_FIT;
    case "list":
    case "collection":
    case "iterable":
    case "set":
    case "map": {
      const rank = { list: 1, set: 1, map: 1, collection: 2, iterable: 3 }[shape.kind];
      if (handle !== undefined) return objects.run(shape.test, handle.java) ? LOOSE / 2 + rank : NO_FIT;
      if (shape.kind === "map")
        return value instanceof Map
          ? ofItems(value.keys(), shape.args[0]) + ofItems(value.values(), shape.args[1])
          : NO_FIT;
      const isTaken = Array.isArray(value) ? shape.kind !== "set" : value instanceof Set && shape.kind !== "list";
      return isTaken ? rank + ofItems(value as Iterable<unknown>, shape.args[0]) : NO_FIT;
    }
    case "promise":
      return value instanceof Promise ? 0 : NO_FIT;
    case "error":
      return value instanceof Error ? LOOSE / 2 : NO_FIT;
    case "class":
      return objects.program.classes.some((each) => each === value) ||
        (handle && objects.help("kindOf", handle.java) === "class")
        ? 0
        : NO_FIT;
    case "any": {
      if (handle !== undefined)
        return shape.test < 0 ? 2 * LOOSE : objects.run(shape.test, handle.java) ? LOOSE : NO_FIT;
      const kind = dynamicKindOf(value);
      if (shape.test >= 0)
        return shape.takes.includes(kind)
          ? 2 + (kind === "string" ? 0 : LOOSE) + (kind === "long" ? primitiveFit(value, kind) : 0)
          : NO_FIT;
      const dynamic = objects.program.tables.dynamic[kind];
      return kind === "symbol" || (dynamic && fit(value, dynamic, objects) === NO_FIT) ? NO_FIT : 2 * LOOSE;
    }
    case "object": {
      const { script, functionName, members } = objects.type(shape.type);
      const distance = handle?.types.indexOf(shape.type) ?? -1;
      if (distance >= 0) return distance;
      if (typeof value === "function" && functionName !== undefined && script !== undefined)
        return members[functionName]?.some(({ parameters }) => parameters.length === value.length) ? 10 : 11;
      const needed =
        objects.type(shape.type).isInterface && handle === undefined && isObject(value) ? (script?.abstract ?? []) : [];
      const isWhole = needed.every((name) => typeof Reflect.get(value as object, name) === "function");
      return needed.length > 0 && isWhole && !Array.isArray(value) ? 20 : NO_FIT;
    }
    default:
      return NO_FIT;
  }
}

export function describeShape(shape: Shape, objects: Objects): string {
  const args = "args" in shape ? shape.args.map((each) => describeShape(each, objects)).join(" to ") : "";
  switch (shape.kind) {
    case "primitive":
    case "box":
      return {
        boolean: "boolean",
        char: "string of one character",
        long: "bigint of 64 bits",
        float: "number",
        double: "number",
        int: "int",
        short: "short",
        byte: "byte",
      }[shape.of];
    case "typed":
      return TYPED_ARRAYS[shape.of].name;
    case "object":
      return objects.type(shape.type).name;
    case "any":
      return shape.name;
    case "optional":
      return `${args} or undefined`;
    case "bigInteger":
      return "bigint";
    case "set":
      return `Set of ${args}`;
    case "map":
      return `Map of ${args}`;
    case "promise":
      return `Promise of ${args}`;
    default:
      return "args" in shape ? `Array of ${args}` : shape.kind;
  }
}

export function describeValue(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 20 ? `${value.slice(0, 20)}...` : value);
  if (typeof value === "bigint") return `${value}n`;
  if (Array.isArray(value))
    return `[${[...value.slice(0, 4).map((each) => (Array.isArray(each) ? "[...]" : describeValue(each))), ...(value.length > 4 ? ["..."] : [])].join(", ")}]`;
  if (!isObject(value)) return String(value);
  const name = typeof value === "function" ? "function" : String(value.constructor?.name || "Object");
  return `${/^[AEIO]/.test(name) ? "an" : "a"} ${name}`;
}
