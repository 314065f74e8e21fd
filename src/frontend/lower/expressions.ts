/** Lowers expressions. Each keeps Java's order of evaluation, and has every check that the JVM makes. */

import { assign, getLocal, ifStatement, NULL, nullCheck, sequence } from "../../ir/build.ts";
import type * as ir from "../../ir/nodes.ts";
import { INTRINSICS } from "../../ir/nodes.ts";
import { OBJECT, STRING } from "../../ir/types.ts";
import { beforeClassLiteral } from "../interop/lower-members.ts";
import { annotationOn, scriptTypeIn } from "../interop/meanings.ts";
import { castToScriptType } from "../interop/uses.ts";
import { withBranchesAs } from "../typed/branches.ts";
import type { Cast, Expression, NewArray } from "../typed/tree.ts";
import { isErasedSubtype } from "../types/hierarchy.ts";
import { BOOLEAN, erasure, INT, type Type } from "../types/types.ts";
import type { MethodContext } from "./context.ts";
import { constantLiteral, convert, narrow } from "./conversions.ts";
import { lowerCall, lowerNew } from "./invocations.ts";
import { conditional, intrinsic } from "./ir-builders.ts";
import { plainFormOf } from "./known-calls.ts";
import { lowerLambda } from "./lambdas.ts";
import { lowerBinary, lowerUnary } from "./operators.ts";
import { lowerInstanceOf } from "./patterns.ts";
import { classLiteral } from "./runtime-members.ts";
import { lowerSwitchExpression } from "./switches.ts";
import { lowerAssign, lowerUpdate, lowerVariable } from "./variables.ts";

/** The result has the erased type of the member that gives it, which may be wider than the expression's own. */
export function lowerExpression(context: MethodContext, node: Expression): ir.Expression {
  if (node.constant !== undefined && (node.type.kind === "primitive" || typeof node.constant === "string")) {
    return constantLiteral(node.constant, node.type);
  }
  switch (node.kind) {
    case "literal":
      return NULL;
    case "this":
      return context.read(node.of, node.pos);
    case "local":
    case "field":
    case "element":
      return lowerVariable(context, node);
    case "assign":
      return lowerAssign(context, node);
    case "update":
      return lowerUpdate(context, node, true);
    case "call":
      return lowerCall(context, node);
    case "new": {
      const made = lowerNew(context, node, []);
      return context.unit.sentinels.has(node) ? intrinsic("stringObject", STRING, [made]) : made;
    }
    case "newArray":
      return lowerNewArray(context, node);
    case "lambda":
      return lowerLambda(context, node);
    case "unary":
      return lowerUnary(context, node);
    case "binary":
      return lowerBinary(context, node);
    case "conditional":
      return lowerConditional(context, node);
    case "cast":
      return lowerCast(context, node);
    case "instanceOf":
      return lowerInstanceOf(context, node);
    case "arrayLength":
      return {
        kind: "arrayLength",
        type: "int",
        array: lowerTyped(context, node.array),
        nullCheck: mayBeNull(node.array),
      };
    case "arrayClone":
      return intrinsic("cloneArray", context.types.name(node.array.type), [lowerNonNull(context, node.array)]);
    case "classLiteral":
      return lowerClassLiteral(context, node.of);
    case "switchExpression":
      return lowerSwitchExpression(context, node);
    case "script":
      return lowerScript(context, node);
    case "erroneous":
      context.unit.error(node.pos, "this code uses a declaration that has errors");
      return NULL;
  }
}

/** Lowers an expression and converts it to the type that its parent wants. */
export function lowerAs(context: MethodContext, written: Expression, type: Type): ir.Expression {
  const node = withBranchesAs(written, type);
  const value = lowerExpression(context, node);
  return convert(context, withScriptCast(context, value, node, type), node.type, type);
}

/** The IR cannot tell whether a value has a type of JavaScript's, so the Java type that it was declared with decides. */
function withScriptCast(context: MethodContext, value: ir.Expression, node: Expression, type: Type): ir.Expression {
  if (scriptTypeIn(type) === null || node.type.kind === "null" || node.type.kind === "primitive") return value;
  const isGeneric = node.kind === "call" && annotationOn(node.method, "UncheckedCast") === undefined;
  const declared = isGeneric ? node.method.returnType : node.kind === "field" ? node.symbol.type : node.type;
  const isSure = (each: Type) => isErasedSubtype(erasure(each), erasure(type));
  const parts = declared.kind === "intersection" ? declared.parts : [declared];
  return parts.some(isSure) ? value : castToScriptType(context, value, type, node.pos);
}

/** That of a type of JavaScript's is `JavaScriptObject.class`. */
export function lowerClassLiteral(context: MethodContext, type: Type): ir.Expression {
  const name = context.types.name(type);
  if (scriptTypeIn(type) !== null)
    return classLiteral(`com.google.gwt.core.client.JavaScriptObject${name === OBJECT ? "" : "[]"}`);
  return sequence(type.kind === "class" ? beforeClassLiteral(type.symbol) : [], classLiteral(name));
}

/** Lowers an expression to a value of the erasure of its own type. */
export function lowerTyped(context: MethodContext, node: Expression): ir.Expression {
  return lowerAs(context, node, node.type);
}

export function lowerNonNull(context: MethodContext, node: Expression): ir.Expression {
  const value = lowerTyped(context, node);
  return mayBeNull(node) ? nullCheck(value) : value;
}

/** Lowers an expression whose value is dropped. */
export function lowerForEffect(context: MethodContext, node: Expression): ir.Expression {
  return node.kind === "update" ? lowerUpdate(context, node, false) : lowerExpression(context, node);
}

export function mayBeNull(node: Expression): boolean {
  switch (node.kind) {
    case "this":
    case "new":
    case "newArray":
    case "lambda":
    case "classLiteral":
    case "arrayClone":
    case "binary":
      return false;
    case "cast":
      return mayBeNull(node.operand);
    default:
      return node.constant === undefined;
  }
}

function lowerNewArray(context: MethodContext, node: NewArray): ir.Expression {
  const type = context.types.name(node.type);
  if (node.elements !== null) {
    const elements = node.elements.map((element) => lowerAs(context, element, node.type.element));
    return { kind: "arrayLiteral", type, elements };
  }
  const sizes = node.sizes.map((size) => lowerAs(context, size, INT));
  const sizeCheck = context.unit.checked && sizes.some((size) => size.kind !== "literal" || Number(size.value) < 0);
  return { kind: "newArray", type, sizes, sizeCheck };
}

function lowerCast(context: MethodContext, node: Cast): ir.Expression {
  const { type } = node;
  const operand = withBranchesAs(node.operand, type);
  const checked = !node.unchecked;
  let value = withScriptCast(context, lowerExpression(context, operand), operand, type);
  if (type.kind === "intersection" && operand.type.kind !== "primitive" && operand.kind !== "lambda") {
    for (const part of type.parts.slice(1)) value = narrow(context, value, context.types.name(part), checked);
  }
  return convert(context, value, operand.type, type, checked);
}

function lowerScript(context: MethodContext, node: Expression & { readonly kind: "script" }): ir.Expression {
  const type = context.types.name(node.type);
  const args = node.args.map((arg) => lowerTyped(context, arg));
  if (node.form !== "intrinsic") return { kind: "script", type, effect: node.form, code: node.code, args };
  const name = INTRINSICS.find((known) => known === node.code);
  if (name !== undefined) return intrinsic(name, type, args);
  const plain = plainFormOf(node.code, args);
  if (plain === null) context.unit.error(node.pos, `there is no intrinsic named ${node.code}`);
  return plain ?? NULL;
}

/** A longer chain of `? :` becomes statements, since JavaScript engines parse it by recursion. */
const MAX_CONDITIONALS = 50;

function lowerConditional(context: MethodContext, node: Extract<Expression, { kind: "conditional" }>): ir.Expression {
  const type = context.types.name(node.type);
  const links: [test: ir.Expression, value: ir.Expression][] = [];
  let rest: Expression = node;
  for (; rest.kind === "conditional" && rest.type === node.type; rest = rest.alternative)
    links.push([lowerAs(context, rest.test, BOOLEAN), lowerAs(context, rest.consequent, node.type)]);
  const last = lowerAs(context, rest, node.type);
  if (links.length <= MAX_CONDITIONALS)
    return links.reduceRight((alternative, [test, value]) => conditional(type, test, value, alternative), last);
  const result = { name: "result", type };
  const chain = links.reduceRight(
    (alternative, [test, value]) => ifStatement(test, [assign(result, value)], [alternative]),
    assign(result, last),
  );
  return sequence([chain], getLocal(result));
}
