/** Writes CSS as text. Empty rules are left out. */
import { javaOf, type Piece } from "./pieces.ts";
import type { Css } from "./stylesheet.ts";

export interface Layout {
  /** Null for no white space. */
  readonly indent: string | null;
  readonly hasLastSemicolon: boolean;
}

export const PRETTY: Layout = { indent: "", hasLastSemicolon: true };
export const COMPACT: Layout = { indent: null, hasLastSemicolon: true };
export const COMPACT_GSS: Layout = { indent: null, hasLastSemicolon: false };

export function printCss(nodes: readonly Css[], layout: Layout): Piece[] {
  return nodes.flatMap((node) => printNode(node, layout));
}

function printNode(node: Css, layout: Layout): Piece[] {
  const { indent, hasLastSemicolon } = layout;
  const [start, space, end] = indent === null ? ["", "", ""] : [indent, " ", "\n"];
  const block = (head: readonly Piece[], body: readonly Css[]): Piece[] => {
    const content = printCss(body, { ...layout, indent: indent === null ? null : `${indent}  ` });
    if (!hasLastSemicolon && body.at(-1)?.kind === "declaration") content.pop();
    return [start, ...head, `${space}{${end}`, ...content, `${start}}${end}`];
  };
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
      const [yes, no] = [node.whenTrue, node.whenFalse].map((side) => javaOf(printCss(side, layout)));
      return [{ java: `(${node.java})\n? ${yes}\n: ${no}` }];
    }
  }
}
