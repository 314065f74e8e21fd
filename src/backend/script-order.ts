/** Finds out when a snippet of JavaScript evaluates its holes, so that operands can stand in them where that is exact. */
import type * as es from "estree";
import type { Snippet } from "./snippet.ts";

/** A hole is evaluated, or something else happens that an operand could notice or disturb. */
export type Step =
  | { readonly kind: "variable"; readonly name: string; readonly isConditional: boolean }
  | { readonly kind: "read" | "call" };

/** The steps of an expression in their order, or null if it has a construct that is not followed here. */
export function stepsOf(root: es.Node): Step[] | null {
  const steps: Step[] = [];
  const all = (nodes: readonly (es.Node | null)[], isConditional: boolean) =>
    nodes.every((node) => node === null || visit(node, isConditional));
  const place = (node: es.MemberExpression, isConditional: boolean) =>
    all([node.object, node.computed ? node.property : null], isConditional);
  const then = (kind: "read" | "call") => steps.push({ kind }) > 0;
  const visit = (node: es.Node, isConditional: boolean): boolean => {
    switch (node.type) {
      case "Literal":
        return true;
      case "Identifier":
        return steps.push({ kind: "variable", name: node.name, isConditional }) > 0;
      case "ThisExpression":
        return steps.push({ kind: "variable", name: "this", isConditional }) > 0;
      case "ArrayExpression":
        return all(node.elements, isConditional);
      case "ObjectExpression":
        return node.properties.every(
          (each) => each.type === "Property" && !each.computed && visit(each.value, isConditional),
        );
      case "SequenceExpression":
        return all(node.expressions, isConditional);
      case "SpreadElement":
        return visit(node.argument, isConditional) && then("read");
      case "UnaryExpression":
        return visit(node.argument, isConditional) && (node.operator !== "delete" || then("call"));
      case "BinaryExpression":
        return all([node.left, node.right], isConditional);
      case "LogicalExpression":
        return visit(node.left, isConditional) && visit(node.right, true);
      case "ConditionalExpression":
        return visit(node.test, isConditional) && all([node.consequent, node.alternate], true);
      case "ChainExpression":
        return visit(node.expression, true);
      case "MemberExpression":
        return place(node, isConditional) && then("read");
      case "CallExpression":
      case "NewExpression": {
        // No operand changes which method an object has. One in the place of a callee would get a `this`.
        const { callee } = node;
        const isFound = callee.type === "MemberExpression" ? place(callee, isConditional) : visit(callee, true);
        return isFound && all(node.arguments, isConditional) && then("call");
      }
      case "AssignmentExpression":
        if (node.left.type !== "MemberExpression" || !place(node.left, isConditional)) return false;
        return (node.operator === "=" || then("read")) && visit(node.right, isConditional) && then("call");
      default:
        return false;
    }
  };
  return visit(root, false) ? steps : null;
}

/** Whether the first thing that the script does is to use a property of `$0`. */
export function startsWithAccess({ tree, nodeTypes }: Snippet): boolean {
  let node: es.Node = tree;
  for (;;) {
    if (node.type === "MemberExpression" && node.object.type === "Identifier") {
      return node.object.name === "$0" && !nodeTypes.has("ChainExpression");
    }
    if (node.type === "MemberExpression") node = node.object;
    else if (node.type === "CallExpression") node = node.callee;
    else if (node.type === "BinaryExpression" || node.type === "LogicalExpression") node = node.left;
    else return false;
  }
}
