/** Recognizes the JSNI bodies that only make a new object or array. Such a body runs no other code, and cannot fail. */
import { type AnyNode, parseExpressionAt } from "acorn";
import { interned } from "../collections/interned.ts";
import type { ExpressionOf } from "../ir/nodes.ts";

/** It spares most bodies the parser. */
const LIKELY = /^function\s*\(\)\s*\{\s*return\s*[[{]/;

const verdicts = new Map<string, boolean>();

export function isLiteralScript({ code }: ExpressionOf<"jsni">): boolean {
  return LIKELY.test(code) && interned(verdicts, code, () => returnsLiteral(code));
}

function returnsLiteral(code: string): boolean {
  const root = parseExpressionAt(code, 0, { ecmaVersion: 2020 });
  const [first] = root.type === "FunctionExpression" ? root.body.body : [];
  return first?.type === "ReturnStatement" && isLiteral(first.argument);
}

function isLiteral(node: AnyNode | null | undefined): boolean {
  switch (node?.type) {
    case "Literal":
      return true;
    case "Identifier":
      // A Java method as a value.
      return /^\$java\$\d+$/.test(node.name);
    case "ArrayExpression":
      return node.elements.every(isLiteral);
    case "ObjectExpression":
      return node.properties.every((each) => each.type === "Property" && !each.computed && isLiteral(each.value));
    default:
      return false;
  }
}
