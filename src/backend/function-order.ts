/** Puts functions that begin alike next to each other, where gzip finds the repeats at less cost. */
import type * as es from "estree";

/** How many nodes of a function decide its place. */
const DEPTH = 40;

/** Declarations of functions are hoisted, so their order means nothing. The other statements follow in theirs. */
export function orderBySimilarity(statements: readonly es.Statement[]): es.Statement[] {
  const keyed = statements.flatMap((node) => (node.type === "FunctionDeclaration" ? { node, key: keyOf(node) } : []));
  keyed.sort((one, other) => Number(one.key > other.key) - Number(one.key < other.key));
  return [...keyed.map(({ node }) => node), ...statements.filter(({ type }) => type !== "FunctionDeclaration")];
}

function keyOf({ params, body }: es.FunctionDeclaration): string {
  let key = String(params.length);
  let left = DEPTH;
  const visit = (value: unknown): void => {
    if (left === 0 || typeof value !== "object" || value === null) return;
    if ("type" in value) {
      const node = value as es.Node;
      left--;
      key += node.type === "Identifier" ? node.name : node.type.slice(0, 3);
    } else if (!Array.isArray(value)) return;
    for (const part of Object.values(value)) visit(part);
  };
  visit(body.body);
  return key;
}
