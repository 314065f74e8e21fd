/** Estimates how much output some IR gives. */

import type { Expression } from "./nodes.ts";
import { walk } from "./search.ts";
import type { Block } from "./walk.ts";

/** In nodes, each about three bytes of output. */
export function sizeOf(body: Block): number {
  let size = 0;
  const expression = (node: Expression) => {
    if (node.kind === "script") size += Math.min(node.code.length, 48) / 6;
    else if (node.kind === "literal" && typeof node.value === "string") size += 1 + node.value.length / 4;
    else if (node.kind === "getElement" || node.kind === "setElement") size += node.boundsCheck ? 4 : 1;
    else if (node.kind === "new" || node.kind === "newArray") size += 3;
    else if (node.kind !== "toScript" && (node.kind !== "cast" || node.checked)) size++;
  };
  walk(body, expression, ({ kind }) => {
    size += kind === "evaluate" || kind === "return" ? 0 : 2;
  });
  return size;
}
