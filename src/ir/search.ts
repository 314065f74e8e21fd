/** Looks through IR trees without rebuilding them. It allocates nothing on the way, as it runs more than any other code. */
import type { Expression, Expressions, Statement } from "./nodes.ts";
import { type Block, isBlock } from "./walk.ts";

/** A visitor that gives `STOP` ends the search, and one that gives `SKIP` passes over the node's parts. */
const STOP = Symbol("stop");
export const SKIP = Symbol("skip");

type OnExpression = ((node: Expression) => unknown) | null;
type OnStatement = ((node: Statement) => unknown) | null;

/** Shows each node of a tree to the visitors, before its parts. */
export function walk(tree: Block | Expression, onExpression: OnExpression, onStatement: OnStatement = null): void {
  search(tree, onExpression, onStatement);
}

export function containsExpression(tree: Block | Expression, matches: (node: Expression) => boolean): boolean {
  return search(tree, (node) => matches(node) && STOP, null);
}

export function containsStatement(tree: Block | Expression, matches: (node: Statement) => boolean): boolean {
  return search(tree, null, (node) => matches(node) && STOP);
}

/** Whether a visitor stopped it. */
function search(tree: Block | Expression, onExpression: OnExpression, onStatement: OnStatement): boolean {
  return isBlock(tree) ? inBlock(tree, onExpression, onStatement) : inExpression(tree, onExpression, onStatement);
}

function inBlock(block: Block, e: OnExpression, s: OnStatement): boolean {
  for (const node of block) if (inStatement(node, e, s)) return true;
  return false;
}

function inList(nodes: Expressions, e: OnExpression, s: OnStatement): boolean {
  for (const node of nodes) if (inExpression(node, e, s)) return true;
  return false;
}

function inStatement(node: Statement, e: OnExpression, s: OnStatement): boolean {
  const verdict = s?.(node);
  if (verdict === STOP || verdict === SKIP) return verdict === STOP;
  switch (node.kind) {
    case "evaluate":
    case "return":
    case "throw":
      return node.value !== null && inExpression(node.value, e, s);
    case "if":
      return inExpression(node.test, e, s) || inBlock(node.consequent, e, s) || inBlock(node.alternative, e, s);
    case "loop":
      return inExpression(node.test, e, s) || inBlock(node.body, e, s) || inList(node.update, e, s);
    case "break":
    case "continue":
      return false;
    case "labeled":
      return inBlock(node.body, e, s);
    case "switch":
      return inExpression(node.value, e, s) || node.cases.some(({ body }) => inBlock(body, e, s));
    case "try":
      return (
        inBlock(node.body, e, s) ||
        node.catches.some(({ body }) => inBlock(body, e, s)) ||
        inBlock(node.finalizer, e, s)
      );
  }
}

function inExpression(node: Expression, e: OnExpression, s: OnStatement): boolean {
  const verdict = e?.(node);
  if (verdict === STOP || verdict === SKIP) return verdict === STOP;
  switch (node.kind) {
    case "literal":
    case "getLocal":
    case "this":
    case "getStatic":
      return false;
    case "call":
    case "jsni":
      return (node.receiver !== null && inExpression(node.receiver, e, s)) || inList(node.args, e, s);
    case "binary":
      return inExpression(node.left, e, s) || inExpression(node.right, e, s);
    case "setLocal":
    case "setStatic":
      return inExpression(node.value, e, s);
    case "getField":
      return inExpression(node.receiver, e, s);
    case "setField":
      return inExpression(node.receiver, e, s) || inExpression(node.value, e, s);
    case "cast":
    case "convert":
    case "unary":
    case "nullCheck":
    case "instanceOf":
    case "toScript":
    case "fromScript":
      return inExpression(node.operand, e, s);
    case "new":
    case "script":
    case "intrinsic":
      return inList(node.args, e, s);
    case "sequence":
      return inBlock(node.statements, e, s) || inExpression(node.value, e, s);
    case "conditional":
      return (
        inExpression(node.test, e, s) || inExpression(node.consequent, e, s) || inExpression(node.alternative, e, s)
      );
    case "arrayLength":
      return inExpression(node.array, e, s);
    case "getElement":
      return inExpression(node.array, e, s) || inExpression(node.index, e, s);
    case "setElement":
      return inExpression(node.array, e, s) || inExpression(node.index, e, s) || inExpression(node.value, e, s);
    case "newArray":
      return inList(node.sizes, e, s);
    case "arrayLiteral":
      return inList(node.elements, e, s);
    case "concat":
      return inList(node.parts, e, s);
    case "initializeClass":
    case "typeLiteral":
    case "create":
      return false;
  }
}
