/**
 * Replaces an array of one element that never leaves its method by a local. That is how Java lets a lambda change a
 * variable, and once the lambda is dissolved the array has no use.
 */

import type { Method } from "../../analysis/members.ts";
import { getLocal, inPlaceOf, setLocal, zeroOf } from "../../ir/build.ts";
import type { Expression, Local } from "../../ir/nodes.ts";
import { containsExpression, walk } from "../../ir/search.ts";
import { componentOf } from "../../ir/types.ts";
import { type Block, rewriter } from "../../ir/walk.ts";
import { surveyOf } from "../survey.ts";

/** What a new array of one element holds. */
function contentOf(node: Expression): Expression | null {
  if (node.kind === "arrayLiteral") return node.elements.length === 1 ? (node.elements[0] ?? null) : null;
  if (node.kind !== "newArray") return null;
  const [size, inner] = node.sizes;
  return size?.kind === "literal" && size.value === 1 && !inner ? zeroOf(componentOf(node.type)) : null;
}

/** The local whose first element the node reads or writes, unless that needs a store check. */
function cellOf(node: Expression): Local | null {
  if (node.kind !== "getElement" && (node.kind !== "setElement" || node.storeCheck)) return null;
  const isFirst = node.index.kind === "literal" && node.index.value === 0;
  return isFirst && node.array.kind === "getLocal" ? node.array.local : null;
}

export function dissolveCells(method: Method): Block {
  if (!containsExpression(method.body, (node) => contentOf(node) !== null)) return method.body;
  const counts = surveyOf(method).locals;
  const accesses = new Map<Local | null, number>();
  const made = new Map<Local, string>();
  walk(
    method.body,
    (node) => accesses.set(cellOf(node), (accesses.get(cellOf(node)) ?? 0) + 1),
    (node) => {
      if (node.kind === "evaluate" && node.value.kind === "setLocal" && contentOf(node.value.value))
        made.set(node.value.local, componentOf(node.value.value.type));
    },
  );
  const locals = new Map<Local | null, Local>();
  for (const [cell, type] of made) {
    const uses = counts.get(cell);
    if (uses?.writes === 1 && uses.reads === accesses.get(cell)) locals.set(cell, { name: cell.name, type });
  }
  if (locals.size === 0) return method.body;
  return rewriter({
    expression(node) {
      const local = locals.get(node.kind === "setLocal" ? node.local : cellOf(node));
      if (local === undefined) return node;
      if (node.kind === "setLocal") return setLocal(local, inPlaceOf(local.type, contentOf(node.value) ?? node.value));
      return inPlaceOf(node.type, node.kind === "setElement" ? setLocal(local, node.value) : getLocal(local));
    },
  }).block(method.body);
}
