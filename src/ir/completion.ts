/** Whether control can run off the end of a block. In doubt, it can. */
import type { Statement } from "./nodes.ts";
import { containsStatement } from "./search.ts";
import type { Block } from "./walk.ts";

export function canComplete(block: Block): boolean {
  const last = block.at(-1);
  return last === undefined || statementCanComplete(last);
}

export function statementCanComplete(node: Statement): boolean {
  switch (node.kind) {
    case "return":
    case "throw":
    case "break":
    case "continue":
      return false;
    case "if":
      return canComplete(node.consequent) || canComplete(node.alternative);
    case "try":
      return (
        (canComplete(node.body) || node.catches.some(({ body }) => canComplete(body))) && canComplete(node.finalizer)
      );
    case "loop":
      if (node.test.kind !== "literal" || node.test.value !== true) return true;
      return containsStatement(node.body, (inner) => inner.kind === "break" && inner.label === node.label);
    case "evaluate":
    case "labeled":
    case "switch":
      return true;
  }
}
