/** Removes the locals that are never read, and those that are assigned once, with a constant or another such local. */

import type { Method } from "../../analysis/members.ts";
import { inPlaceOf, zeroOf } from "../../ir/build.ts";
import type { Expression, Literal, Local } from "../../ir/nodes.ts";
import { type Block, rewriter } from "../../ir/walk.ts";
import { surveyOf } from "../survey.ts";

const LONGEST_COPIED_STRING = 10;

/** Whether a constant is no longer than the reads that it would replace are worth. */
export function isWorthCopying({ value }: Literal): boolean {
  return typeof value !== "string" || value.length <= LONGEST_COPIED_STRING;
}

export function propagateLocals(method: Method): Block {
  const counts = surveyOf(method).locals;
  const isCopy = (value: Expression, reads: number): boolean => {
    if (value.kind === "cast") return !value.checked && isCopy(value.operand, reads);
    if (value.kind === "literal") return reads === 1 || isWorthCopying(value);
    return value.kind === "this" || (value.kind === "getLocal" && counts.get(value.local)?.writes === 1);
  };
  const replacements = new Map<Local, Expression | null>();
  for (const [local, { reads, writes, value }] of counts) {
    // Only code that cannot run reads what nothing assigns.
    if (writes === 0) replacements.set(local, zeroOf(local.type));
    else if (reads === 0 && value !== null) replacements.set(local, null);
    else if (writes === 1 && value !== null && isCopy(value, reads)) replacements.set(local, value);
  }
  if (replacements.size === 0) return method.body;
  const expanding = new Set<Local>();
  const rewrite = rewriter({
    expression(node) {
      if ((node.kind !== "getLocal" && node.kind !== "setLocal") || !replacements.has(node.local)) return node;
      if (node.kind === "setLocal") return inPlaceOf(node.type, node.value);
      if (expanding.has(node.local)) return zeroOf(node.type);
      expanding.add(node.local);
      const value = rewrite.expression(replacements.get(node.local) ?? zeroOf(node.type));
      expanding.delete(node.local);
      return inPlaceOf(node.type, value);
    },
  });
  return rewrite.block(method.body);
}
