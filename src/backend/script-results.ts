/** Tells from the form of a JSNI body what it gives, so that the result need not be adapted. */
import type * as es from "estree";

/** `defined` is anything but `undefined`. */
export type ResultKind = "boolean" | "int" | "string" | "defined";

const COMPARISON = /^([=!]==?|[<>]=?|in|instanceof)$/;
const BITWISE = /^([&|^]|<<|>>)$/;

/** Null if it cannot be told. */
export function resultKindOf({ body, async, generator }: es.FunctionExpression): ResultKind | null {
  const [only, ...more] = body.body;
  if (async || generator || more.length > 0 || only?.type !== "ReturnStatement" || !only.argument) return null;
  return kindOf(only.argument);
}

function kindOf(node: es.Node): ResultKind | null {
  switch (node.type) {
    case "Literal":
      if (typeof node.value === "number") return node.value === (node.value | 0) ? "int" : "defined";
      return typeof node.value === "boolean" ? "boolean" : typeof node.value === "string" ? "string" : "defined";
    case "TemplateLiteral":
      return "string";
    case "ArrayExpression":
    case "ObjectExpression":
    case "FunctionExpression":
    case "ArrowFunctionExpression":
    case "NewExpression":
      return "defined";
    case "UnaryExpression":
      return node.operator === "!" ? "boolean" : node.operator === "~" ? "int" : null;
    case "BinaryExpression":
      if (COMPARISON.test(node.operator)) return "boolean";
      if (BITWISE.test(node.operator)) return "int";
      return node.operator === "+" && [node.left, node.right].some((each) => kindOf(each) === "string")
        ? "string"
        : null;
    case "LogicalExpression":
      // The left side of `||` and `??` is the result only if it is defined.
      return either(kindOf(node.left) ?? (node.operator === "&&" ? null : "defined"), kindOf(node.right));
    case "ConditionalExpression":
      return either(kindOf(node.consequent), kindOf(node.alternate));
    default:
      return null;
  }
}

function either(one: ResultKind | null, other: ResultKind | null): ResultKind | null {
  return one === other ? one : one && other && "defined";
}
