/** The conversions of JLS 5 as IR nodes, and the casts that erasure needs, in the places where javac puts them. */

import { literal } from "../../ir/build.ts";
import type * as ir from "../../ir/nodes.ts";
import { OBJECT, STRING } from "../../ir/types.ts";
import { Flag, hasFlag } from "../syntax/flags.ts";
import type { Constant } from "../types/symbols.ts";
import { BOX_NAMES, isClassNamed, type PrimitiveType, type Type, unboxedType } from "../types/types.ts";
import type { MethodContext } from "./context.ts";
import { cast } from "./ir-builders.ts";
import { box, stringValueOf, unbox } from "./runtime-members.ts";

/**
 * Converts a value whose Java type is `from`. The value's own type may be wider than that: a generic method returns
 * the erasure of its declared type.
 */
export function convert(
  context: MethodContext,
  value: ir.Expression,
  from: Type,
  to: Type,
  checked = context.unit.checked,
): ir.Expression {
  if (to.kind === "primitive") {
    if (from.kind === "primitive") return convertPrimitive(value, to);
    const unboxed = unboxedType(from) ?? to;
    return convertPrimitive(unbox(narrow(context, value, BOX_NAMES[unboxed.name], checked), unboxed), to);
  }
  if (from.kind === "primitive") {
    const boxed = unboxedType(to) ?? from;
    return box(convertPrimitive(value, boxed), boxed);
  }
  if (to.kind === "null") return value;
  // javac casts only to the target, which would not tell as what overlay a generic result enters Java.
  const { types } = context;
  const overlay = from.kind === "class" && hasFlag(from.symbol, Flag.overlay) ? types.name(from) : null;
  const entered = overlay && types.isDispatchedOverlay(overlay) ? narrow(context, value, overlay, checked) : value;
  return narrow(context, entered, types.name(to), checked);
}

/** Casts a reference, unless its type already is a subtype of the wanted one. */
export function narrow(
  context: MethodContext,
  value: ir.Expression,
  type: ir.IrType,
  checked = context.unit.checked,
): ir.Expression {
  if (context.types.isSubtype(value.type, type)) return value;
  const operand = cast(value, type, checked);
  // A JavaScript value has no class to ask, so the one that it enters Java as must be noted.
  return context.types.isDispatchedOverlay(type) ? { kind: "fromScript", type, operand } : operand;
}

export function convertPrimitive(value: ir.Expression, to: PrimitiveType): ir.Expression {
  if (value.type === to.name || to.name === "void") return value;
  if (value.kind === "literal" && typeof value.value === "number") {
    const isIntegral = value.type !== "float" && value.type !== "double";
    if (isIntegral || to.name === "double") return literal(to.name, convertNumber(value.value, to));
  }
  return { kind: "convert", type: to.name, operand: value };
}

function convertNumber(value: number, to: PrimitiveType): number | bigint {
  switch (to.name) {
    case "byte":
      return (value << 24) >> 24;
    case "short":
      return (value << 16) >> 16;
    case "char":
      return value & 0xffff;
    case "long":
      return BigInt(value);
    case "float":
      return Math.fround(value);
    default:
      return value;
  }
}

export function constantLiteral(value: Constant, type: Type): ir.Literal {
  return literal(typeof value === "string" ? STRING : (unboxedType(type)?.name ?? "int"), value);
}

/** String conversion (JLS 5.1.11), as far as a part of a `concat` needs it. */
export function concatPart(context: MethodContext, value: ir.Expression, type: Type): ir.Expression {
  if (type.kind === "primitive") {
    return type.name === "float" || type.name === "double" ? stringValueOf(value, type.name) : value;
  }
  if (value.kind === "literal" && value.value === null) return literal(STRING, "null");
  return isClassNamed(type, STRING) ? narrow(context, value, STRING) : stringValueOf(value, OBJECT);
}

/** Nested concatenations become one, and adjacent string literals too. */
export function concat(parts: ir.Expressions): ir.Expression {
  const merged: ir.Expression[] = [];
  for (const part of parts.flatMap((part) => (part.kind === "concat" ? part.parts : [part]))) {
    const previous = stringOf(merged.at(-1));
    const text = stringOf(part);
    if (previous !== null && text !== null) merged[merged.length - 1] = literal(STRING, previous + text);
    else merged.push(part);
  }
  const [first] = merged;
  if (first !== undefined && merged.length === 1 && stringOf(first) !== null) return first;
  return { kind: "concat", type: STRING, parts: merged };
}

function stringOf(part: ir.Expression | undefined): string | null {
  return part?.kind === "literal" && typeof part.value === "string" ? part.value : null;
}
