/** The global functions of `dialect.d.ts`, which stand for the Java syntax that TypeScript lacks. */

import type * as ts from "@babel/types";
import { PLAIN_INTRINSICS } from "../../src/frontend/lower/known-calls.ts";
import type * as java from "../../src/frontend/syntax/ast.ts";
import { INTRINSICS } from "../../src/ir/nodes.ts";
import { type Context, declareVariable, inClosure } from "./context.ts";
import { translateArguments, translateExpression } from "./expressions.ts";
import { literal } from "./literals.ts";
import { at, DialectError, nameOf, unsupported } from "./modules.ts";
import { translateBlock } from "./statements.ts";
import { annotationOf, numericType, translateType, typeArgumentsOf } from "./types.ts";

export function translateBuiltin(context: Context, name: string, node: ts.CallExpression): java.Expression {
  const pos = at(node);
  const [written] = typeArgumentsOf(node.typeParameters);
  const [first] = node.arguments;
  const type = (): java.TypeNode => {
    if (written === undefined) throw new DialectError(node, `${name} needs a type argument`);
    return translateType(context, written);
  };
  const argument = (index: number): java.Expression => {
    const arg = node.arguments[index];
    if (arg === undefined) throw new DialectError(node, `${name} needs another argument`);
    return translateExpression(context, arg);
  };

  if (name === "char" && first?.type === "StringLiteral") {
    if (first.value.length !== 1) throw new DialectError(first, "a char is one code unit");
    return literal("char", first.value.charCodeAt(0), pos);
  }
  const numeric = numericType(name, pos);
  if (numeric !== null) return { kind: "cast", types: [numeric], operand: argument(0), pos };
  switch (name) {
    case "cast":
      return { kind: "cast", types: [type()], operand: argument(0), pos };
    case "is":
      return { kind: "instanceOf", operand: argument(0), test: type(), pos };
    case "ushr":
      return { kind: "binary", operator: ">>>", left: argument(0), right: argument(1), pos };
    case "classOf":
      return { kind: "classLiteral", type: type(), pos };
    case "newArray":
      return { kind: "newArray", type: { kind: "array", element: type(), pos }, sizes: [argument(0)], init: null, pos };
    case "lambda": {
      if (first?.type !== "ArrowFunctionExpression") throw new DialectError(node, "lambda needs an arrow function");
      const operand = translateArrow(context, first);
      return written === undefined ? operand : { kind: "cast", types: [type()], operand, pos };
    }
    case "intrinsic": {
      const code = [...INTRINSICS, ...PLAIN_INTRINSICS].find(
        (known) => first?.type === "StringLiteral" && first.value === known,
      );
      if (code === undefined) throw new DialectError(node, "no such intrinsic");
      const args = translateArguments(context, node.arguments.slice(1));
      return { kind: "script", form: "intrinsic", code, args, type: type(), pos };
    }
    default:
      throw new DialectError(node, `${name} is not declared; is an import missing?`);
  }
}

export function translateScript(context: Context, node: ts.TaggedTemplateExpression): java.Script {
  const pos = at(node);
  const form = nameOf(node.tag, node);
  if (form !== "pure" && form !== "reads" && form !== "writes") throw unsupported(node);
  const [written] = typeArgumentsOf(node.typeParameters);
  const type: java.TypeNode = written ? translateType(context, written) : { kind: "primitive", name: "void", pos };
  // A variable that fills several holes is passed once.
  const holes: ts.Node[] = [];
  let code = node.quasi.quasis[0]?.value.raw ?? "";
  for (const [index, hole] of node.quasi.expressions.entries()) {
    const known = holes.findIndex((other) => isSameVariable(hole, other));
    code += `$${known < 0 ? holes.push(hole) - 1 : known}${node.quasi.quasis[index + 1]?.value.raw}`;
  }
  return { kind: "script", form, code, args: translateArguments(context, holes), type, pos };
}

function isSameVariable(a: ts.Node, b: ts.Node): boolean {
  if (a.type === "Identifier" && b.type === "Identifier") return a.name === b.name;
  return a.type === "ThisExpression" && b.type === "ThisExpression";
}

function translateArrow(outer: Context, node: ts.ArrowFunctionExpression): java.Lambda {
  const context = inClosure(outer);
  const parameters = node.params.map((param) => {
    if (param.type !== "Identifier") throw unsupported(param);
    declareVariable(context, param.name);
    const type = param.typeAnnotation ? translateType(context, annotationOf(param.typeAnnotation, param)) : null;
    return { name: param.name, type, flags: 0, annotations: [], pos: at(param) };
  });
  const body =
    node.body.type === "BlockStatement" ? translateBlock(context, node.body) : translateExpression(context, node.body);
  return { kind: "lambda", parameters, body, pos: at(node) };
}
