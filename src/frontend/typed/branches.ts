/**
 * Where `test ? anInt : aFloat` is converted to `double`, javac's code converts each branch at once, although the JLS
 * rounds the `int` to a `float` first. The JVM's result is the one that programs were tested with.
 */
import { DOUBLE, FLOAT, INT, LONG, type Type } from "../types/types.ts";
import type { Expression } from "./tree.ts";

export function mayRoundBranches(node: Expression): boolean {
  if (node.type !== FLOAT && node.type !== DOUBLE) return false;
  return node.kind === "switchExpression" || (node.kind === "conditional" && node.test.constant === undefined);
}

export function withBranchesAs(node: Expression, target: Type): Expression {
  if (target.kind !== "primitive" || (node.kind !== "conditional" && node.kind !== "switchExpression")) return node;
  return mayRoundBranches(node) && (target === DOUBLE || target === INT || target === LONG)
    ? { ...node, type: target }
    : node;
}
