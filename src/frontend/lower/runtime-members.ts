/** Every member of the JRE that lowered code calls although the source does not name it. */

import { literal, sequence, staticCall } from "../../ir/build.ts";
import type * as ir from "../../ir/nodes.ts";
import { OBJECT, STRING } from "../../ir/types.ts";
import { BOX_NAMES, type PrimitiveType } from "../types/types.ts";
import { initializing, intrinsic, THROWABLE } from "./ir-builders.ts";

const LANGUAGE = "gwtc.runtime.Language";
const DESCRIPTOR = "gwtc.runtime.Type";
const CLASS = "java.lang.Class";
const OBJECTS = "java.util.Objects";
const ENUM = "java.lang.Enum";
export const ITERABLE = "java.lang.Iterable";
export const ITERATOR = "java.util.Iterator";
export const AUTO_CLOSEABLE = "java.lang.AutoCloseable";

function call(owner: string, selector: string, type: ir.IrType, ...args: ir.Expression[]): ir.Expression {
  return staticCall({ owner, selector }, type, args);
}

function callOn(
  receiver: ir.Expression,
  method: ir.MethodReference,
  type: ir.IrType,
  nullCheck: boolean,
): ir.Expression {
  return { kind: "call", type, dispatch: "virtual", method, receiver, args: [], nullCheck };
}

function construct(owner: string, selector: string, args: ir.Expressions): ir.Expression {
  return sequence([initializing(owner)], { kind: "new", type: owner, method: { owner, selector }, args });
}

export function box(value: ir.Expression, type: PrimitiveType): ir.Expression {
  const owner = BOX_NAMES[type.name];
  return call(owner, `valueOf(${type.name})`, owner, value);
}

export function unbox(value: ir.Expression, type: PrimitiveType): ir.Expression {
  return callOn(value, { owner: BOX_NAMES[type.name], selector: `${type.name}Value()` }, type.name, true);
}

export function stringValueOf(value: ir.Expression, parameter: "float" | "double" | typeof OBJECT): ir.Expression {
  return call(STRING, `valueOf(${parameter})`, STRING, value);
}

export function classLiteral(of: ir.IrType): ir.Expression {
  return classOfDescriptor({ kind: "typeLiteral", type: DESCRIPTOR, of });
}

/** The class of a value that is not null. */
export function classOfValue(value: ir.Expression): ir.Expression {
  return classOfDescriptor(intrinsic("typeOf", DESCRIPTOR, [value]));
}

function classOfDescriptor(descriptor: ir.Expression): ir.Expression {
  return call(CLASS, `forType(${DESCRIPTOR})`, CLASS, descriptor);
}

export function ordinalOf(value: ir.Expression, nullCheck: boolean): ir.Expression {
  return callOn(value, { owner: ENUM, selector: "ordinal()" }, "int", nullCheck);
}

export function enumValueOf(values: ir.Expression, className: ir.Expression, name: ir.Expression): ir.Expression {
  return call(LANGUAGE, `enumValueOf(${ENUM}[],${STRING},${STRING})`, ENUM, values, className, name);
}

export function iteratorOf(iterable: ir.Expression, nullCheck: boolean): ir.Expression {
  return callOn(iterable, { owner: ITERABLE, selector: "iterator()" }, ITERATOR, nullCheck);
}

export function hasNext(iterator: ir.Expression): ir.Expression {
  return callOn(iterator, { owner: ITERATOR, selector: "hasNext()" }, "boolean", true);
}

/** Only after `hasNext`, which has checked for null. */
export function next(iterator: ir.Expression): ir.Expression {
  return callOn(iterator, { owner: ITERATOR, selector: "next()" }, OBJECT, false);
}

/** Closes a resource unless it is null. What that throws is suppressed by `pending`, if there is one. */
export function closeResource(resource: ir.Expression, pending: ir.Expression): ir.Expression {
  return call(LANGUAGE, `closeResource(${AUTO_CLOSEABLE},${THROWABLE})`, "void", resource, pending);
}

export function newError(owner: string, message: string): ir.Expression {
  return construct(owner, `<init>(${STRING})`, [literal(STRING, message)]);
}

export function newAssertionError(detail: ir.Expression | null): ir.Expression {
  const owner = "java.lang.AssertionError";
  return detail === null ? construct(owner, "<init>()", []) : construct(owner, `<init>(${OBJECT})`, [detail]);
}

/** `cause` is what a record's accessor threw, or null when no case applies. */
export function newMatchException(cause: ir.Expression): ir.Expression {
  return call(LANGUAGE, `matchFailure(${THROWABLE})`, THROWABLE, cause);
}

export function hashOfPrimitive(value: ir.Expression, type: PrimitiveType): ir.Expression {
  return call(BOX_NAMES[type.name], `hashCode(${type.name})`, "int", value);
}

export function comparePrimitives(left: ir.Expression, right: ir.Expression, type: PrimitiveType): ir.Expression {
  return call(BOX_NAMES[type.name], `compare(${type.name},${type.name})`, "int", left, right);
}

export function hashOfObject(value: ir.Expression): ir.Expression {
  return call(OBJECTS, `hashCode(${OBJECT})`, "int", value);
}

export function objectsEqual(left: ir.Expression, right: ir.Expression): ir.Expression {
  return call(OBJECTS, `equals(${OBJECT},${OBJECT})`, "boolean", left, right);
}
