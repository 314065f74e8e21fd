/** TypeScript's expressions as Java's. */
import type * as ts from "@babel/types";
import type * as java from "../../src/frontend/syntax/ast.ts";
import { translateBuiltin, translateScript } from "./builtins.ts";
import { translateAnonymousClass } from "./classes.ts";
import { type Context, findEntry, useVariable } from "./context.ts";
import { literal, translateBigInt, translateNumber } from "./literals.ts";
import { at, DialectError, nameOf, unsupported } from "./modules.ts";
import { namedType, translateReference, translateType, typeArgumentsOf } from "./types.ts";

const ARITHMETIC: readonly java.ArithmeticOperator[] = ["+", "-", "*", "/", "%", "<<", ">>", ">>>", "&", "|", "^"];
const BINARY = new Map<string, java.BinaryOperator>([
  ...[...ARITHMETIC, ...(["<", "<=", ">", ">=", "&&", "||"] as const)].map((op) => [op, op] as const),
  ["===", "=="],
  ["!==", "!="],
]);

export function translateExpression(context: Context, node: ts.Node): java.Expression {
  const pos = at(node);
  const translate = (child: ts.Node) => translateExpression(context, child);
  switch (node.type) {
    case "NumericLiteral":
      return translateNumber(node, 1);
    case "BigIntLiteral":
      return translateBigInt(node, 1n);
    case "StringLiteral":
      return literal("string", node.value, pos);
    case "BooleanLiteral":
      return literal("boolean", node.value, pos);
    case "NullLiteral":
      return literal("null", null, pos);
    case "TemplateLiteral":
      return translateTemplate(context, node);
    case "TaggedTemplateExpression":
      return translateScript(context, node);
    case "ThisExpression":
      return { kind: "this", qualifier: null, pos };
    case "Super":
      return { kind: "super", qualifier: null, pos };
    case "Identifier":
      return translateName(context, node);
    case "MemberExpression":
      return translateMember(context, node);
    case "CallExpression":
      return translateCall(context, node);
    case "NewExpression":
      return translateNew(context, node);
    case "TSNonNullExpression":
      return translate(node.expression);
    case "TSAsExpression":
      return translateAs(context, node);
    case "UnaryExpression":
      return translateUnary(context, node);
    case "UpdateExpression":
      return {
        kind: "update",
        operator: node.operator,
        prefix: node.prefix,
        target: target(context, node.argument),
        pos,
      };
    case "BinaryExpression":
    case "LogicalExpression":
      return translateBinary(context, node);
    case "AssignmentExpression": {
      const operator = node.operator === "=" ? null : ARITHMETIC.find((op) => `${op}=` === node.operator);
      if (operator === undefined) throw unsupported(node);
      const value = rightOperand(context, operator, node.right);
      return { kind: "assign", operator, target: target(context, node.left), value, pos };
    }
    case "ConditionalExpression": {
      const test = translate(node.test);
      const consequent = translate(node.consequent);
      return { kind: "conditional", test, consequent, alternative: translate(node.alternate), pos };
    }
    default:
      throw unsupported(node);
  }
}

/** An array literal may stand where its type is declared. */
export function translateInitializer(context: Context, node: ts.Node): java.VariableInitializer {
  return node.type === "ArrayExpression" ? translateElements(context, node) : translateExpression(context, node);
}

function translateElements(context: Context, node: ts.ArrayExpression): java.ArrayInitializer {
  const elements = node.elements.map((element) => {
    if (element === null) throw unsupported(node);
    return translateInitializer(context, element);
  });
  return { kind: "arrayInitializer", elements, pos: at(node) };
}

/** A spread in the last place passes an array as the variable arguments. */
export function translateArguments(context: Context, args: readonly ts.Node[]): java.Expression[] {
  return args.map((arg) =>
    translateExpression(context, arg.type === "SpreadElement" && arg === args.at(-1) ? arg.argument : arg),
  );
}

export function uncheckedCast(type: java.TypeNode, operand: java.Expression): java.Cast {
  return { kind: "cast", types: [type], operand, unchecked: type.kind !== "primitive", pos: operand.pos };
}

function typeExpression(path: readonly string[], pos: number): java.TypeExpression {
  return { kind: "type", type: namedType(path, pos), pos };
}

function target(context: Context, node: ts.Node): java.Expression {
  if (node.type === "Identifier") useVariable(context, node, true);
  return translateExpression(context, node);
}

function translateName(context: Context, node: ts.Identifier): java.Expression {
  const pos = at(node);
  if (useVariable(context, node, false)) return { kind: "name", name: node.name, pos };
  const entry = findEntry(context, node);
  if (entry === undefined) throw new DialectError(node, `${node.name} is not declared; is an import missing?`);
  const owner = typeExpression(entry.path, pos);
  return entry.kind === "class" ? owner : { kind: "select", target: owner, name: entry.name, pos };
}

function translateMember(context: Context, node: ts.MemberExpression): java.Expression {
  const pos = at(node.property);
  const object = translateExpression(context, node.object);
  if (node.computed) return { kind: "index", array: object, index: translateExpression(context, node.property), pos };
  const nested = findEntry(context, node);
  if (nested !== undefined) return typeExpression(nested.path, pos);
  return { kind: "select", target: object, name: nameOf(node.property, node), pos };
}

function translateCall(context: Context, node: ts.CallExpression): java.Expression {
  const { callee } = node;
  const entry = findEntry(context, callee);
  if (callee.type === "Identifier" && entry === undefined) return translateBuiltin(context, callee.name, node);
  const args = translateArguments(context, node.arguments);
  const typeArgs = typeArgumentsOf(node.typeParameters).map((type) => translateType(context, type));
  if (entry?.kind === "static") {
    const pos = at(node);
    return { kind: "call", target: typeExpression(entry.path, pos), name: entry.name, typeArgs, args, pos };
  }
  if (callee.type !== "MemberExpression" || callee.computed) throw unsupported(callee);
  const name = nameOf(callee.property, callee);
  const pos = at(callee.property);
  if (name.startsWith("new$")) {
    return { kind: "new", outer: null, typeArgs, type: constructedType(context, callee.object), args, body: null, pos };
  }
  return { kind: "call", target: translateExpression(context, callee.object), name, typeArgs, args, pos };
}

/** `construct<T>()` before a further constructor, or the class before a factory. */
function constructedType(context: Context, node: ts.Node): java.NamedTypeNode {
  const written = node.type === "CallExpression" ? typeArgumentsOf(node.typeParameters)[0] : undefined;
  const type = written === undefined ? translateReference(context, node, null) : translateType(context, written);
  if (type.kind !== "named") throw unsupported(node);
  return type;
}

function translateNew(context: Context, node: ts.NewExpression): java.New {
  const anonymous = node.callee.type === "ClassExpression" ? node.callee : null;
  const name = anonymous?.superClass ?? node.callee;
  const written = translateReference(context, name, anonymous?.superTypeParameters ?? node.typeParameters);
  if (written.kind !== "named") throw unsupported(node);
  const entry = findEntry(context, name);
  const isGeneric = entry?.kind === "class" && Boolean(entry.node.typeParameters);
  const type = isGeneric && written.args === null ? { ...written, args: [] } : written;
  const args = translateArguments(context, node.arguments);
  const body = anonymous && translateAnonymousClass(context, anonymous);
  return { kind: "new", outer: null, typeArgs: [], type, args, body, pos: at(node) };
}

function translateAs(context: Context, node: ts.TSAsExpression): java.Expression {
  const type = translateType(context, node.typeAnnotation);
  const inner = node.expression;
  if (inner.type === "ArrayExpression") {
    return { kind: "newArray", type, sizes: [], init: translateElements(context, inner), pos: at(node) };
  }
  return uncheckedCast(type, translateExpression(context, inner));
}

function translateUnary(context: Context, node: ts.UnaryExpression): java.Expression {
  const { operator, argument } = node;
  if (operator === "-" && argument.type === "NumericLiteral") return translateNumber(argument, -1);
  if (operator === "-" && argument.type === "BigIntLiteral") return translateBigInt(argument, -1n);
  if (operator !== "-" && operator !== "+" && operator !== "~" && operator !== "!") throw unsupported(node);
  return { kind: "unary", operator, operand: translateExpression(context, argument), pos: at(node) };
}

function translateBinary(context: Context, node: ts.BinaryExpression | ts.LogicalExpression): java.Expression {
  const pos = at(node);
  const left = translateExpression(context, node.left);
  if (node.operator === "instanceof") {
    return { kind: "instanceOf", operand: left, test: translateReference(context, node.right, null), pos };
  }
  const operator = BINARY.get(node.operator);
  if (operator === undefined) throw new DialectError(node, `${node.operator} is not part of the JRE's dialect`);
  return { kind: "binary", operator, left, right: rightOperand(context, operator, node.right), pos };
}

/** TypeScript shifts a `long` only by a `long`; Java needs no such conversion. */
function rightOperand(context: Context, operator: string | null, node: ts.Node): java.Expression {
  const operand = translateExpression(context, node);
  if (operator !== "<<" && operator !== ">>") return operand;
  if (operand.kind === "literal" && typeof operand.value === "bigint") {
    return literal("int", Number(operand.value & 63n), operand.pos);
  }
  const type = operand.kind === "cast" ? operand.types[0] : undefined;
  return operand.kind === "cast" && type?.kind === "primitive" && type.name === "long" ? operand.operand : operand;
}

function translateTemplate(context: Context, node: ts.TemplateLiteral): java.Expression {
  const pos = at(node);
  const texts = node.quasis.map((quasi) => literal("string", quasi.value.cooked ?? "", pos));
  const parts = node.expressions.flatMap((part, index) => {
    const text = texts[index + 1];
    return text?.value ? [translateExpression(context, part), text] : [translateExpression(context, part)];
  });
  const first: java.Expression = texts[0] ?? literal("string", "", pos);
  return parts.reduce((left, right) => ({ kind: "binary", operator: "+", left, right, pos }), first);
}
