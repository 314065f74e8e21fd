/** The bodies of the methods that the language declares for enums (JLS 8.9.3) and records (JLS 8.10.3). */

import { getLocal, literal, NULL, nullCheck, staticCall } from "../../ir/build.ts";
import type * as ir from "../../ir/nodes.ts";
import { STRING } from "../../ir/types.ts";
import type { Implicit } from "../typed/tree.ts";
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../types/symbols.ts";
import { DOUBLE, FLOAT } from "../types/types.ts";
import type { MethodContext } from "./context.ts";
import { concat, concatPart } from "./conversions.ts";
import { and, binary, cast, getField, instanceOf } from "./ir-builders.ts";
import { arithmeticType } from "./operators.ts";
import { comparePrimitives, enumValueOf, hashOfObject, hashOfPrimitive, objectsEqual } from "./runtime-members.ts";
import { fieldReference } from "./selectors.ts";

/** What the method returns. */
export function implicitResult(
  context: MethodContext,
  method: MethodSymbol,
  role: Implicit["role"],
  parameters: readonly ir.Local[],
): ir.Expression {
  const { owner, name } = method;
  const argument = () => (parameters[0] === undefined ? NULL : getLocal(parameters[0]));
  switch (role) {
    case "enumMethod":
      return name === "values" ? enumValues(owner) : enumConstantNamed(owner, argument());
    case "recordAccessor":
      return getField(context.self, { owner: owner.name, name }, context.types.name(method.returnType));
    case "recordMethod":
      if (name === "toString") return recordToString(context, owner);
      return name === "hashCode" ? recordHashCode(context, owner) : recordEquals(context, owner, argument);
  }
}

function enumValues(symbol: ClassSymbol): ir.Expression {
  const elements = symbol.enumConstants.map(
    (field): ir.Expression => ({ kind: "getStatic", type: symbol.name, field: fieldReference(field) }),
  );
  // While the constants are being made, the JVM has no array to copy yet.
  const last = elements.splice(-1).map(nullCheck);
  return { kind: "arrayLiteral", type: `${symbol.name}[]`, elements: [...elements, ...last] };
}

function enumConstantNamed(symbol: ClassSymbol, name: ir.Expression): ir.Expression {
  const values = staticCall({ owner: symbol.name, selector: "values()" }, `${symbol.name}[]`, []);
  return cast(enumValueOf(values, literal(STRING, canonicalName(symbol) ?? "null"), name), symbol.name, false);
}

/** JLS 6.7: a local class has none. */
export function canonicalName(symbol: ClassSymbol): string | null {
  if (symbol.enclosing === null) return symbol.name;
  const outer = symbol.nesting === "member" ? canonicalName(symbol.enclosing) : null;
  return outer === null ? null : `${outer}.${symbol.simpleName}`;
}

function component(context: MethodContext, record: ir.Expression, field: FieldSymbol): ir.Expression {
  return getField(record, fieldReference(field), context.types.name(field.type));
}

function recordToString(context: MethodContext, symbol: ClassSymbol): ir.Expression {
  const parts = symbol.components.flatMap((field, index) => [
    literal(STRING, `${index === 0 ? "" : ", "}${field.name}=`),
    concatPart(context, component(context, context.self, field), field.type),
  ]);
  return concat([literal(STRING, `${symbol.simpleName}[`), ...parts, literal(STRING, "]")]);
}

function recordHashCode(context: MethodContext, symbol: ClassSymbol): ir.Expression {
  const hashes = symbol.components.map((field) => {
    const value = component(context, context.self, field);
    return field.type.kind === "primitive" ? hashOfPrimitive(value, field.type) : hashOfObject(value);
  });
  if (hashes.length === 0) return literal("int", 0);
  return hashes.reduce((sum, hash) => binary("+", "int", binary("*", "int", sum, literal("int", 31)), hash));
}

function recordEquals(context: MethodContext, symbol: ClassSymbol, other: () => ir.Expression): ir.Expression {
  const tests = symbol.components.map((field) => {
    const { type } = field;
    const left = component(context, context.self, field);
    const right = component(context, cast(other(), symbol.name, false), field);
    if (type.kind !== "primitive") return objectsEqual(left, right);
    if (type !== FLOAT && type !== DOUBLE) return binary("==", arithmeticType(type), left, right);
    return binary("==", "int", comparePrimitives(left, right, type), literal("int", 0));
  });
  return tests.reduce(and, instanceOf(other(), symbol.name));
}
