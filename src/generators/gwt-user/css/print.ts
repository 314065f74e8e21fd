/** Writes CSS as text. Empty rules are left out. */
import { javaOf, type Piece } from "./pieces.ts";
import type { Css } from "./stylesheet.ts";

/** `indent` is null for the compact form. */
export function printCss(nodes: readonly Css[], indent: string | null): Piece[] {
  return nodes.flatMap((node) => printNode(node, indent));
}

function printNode(node: Css, indent: string | null): Piece[] {
  const [start, space, end] = indent === null ? ["", "", ""] : [indent, " ", "\n"];
  const block = (head: readonly Piece[], body: readonly Css[]): Piece[] => [
    start,
    ...head,
    `${space}{${end}`,
    ...printCss(body, indent === null ? null : `${indent}  `),
    `${start}}${end}`,
  ];
  switch (node.kind) {
    case "declaration":
      return [`${start}${node.property}:${space}`, ...node.value, `;${end}`];
    case "rule":
      return node.body.length === 0 ? [] : block([node.selector], node.body);
    case "at": {
      const head = node.prelude.every((piece) => piece === "")
        ? [`@${node.name}`]
        : [`@${node.name} `, ...node.prelude];
      return node.body === null ? [start, ...head, `;${end}`] : block(head, node.body);
    }
    case "branch": {
      const [yes, no] = [node.whenTrue, node.whenFalse].map((side) => javaOf(printCss(side, indent)));
      return [{ java: `(${node.java})\n? ${yes}\n: ${no}` }];
    }
  }
}
