/** The comments that mean something in GSS. They become marks on their nodes, which last when a node is copied or moved. */
import type { ChildNode, Root } from "postcss";
import { atName } from "../css/conditionals.ts";

const ANNOTATIONS = ["@noflip", "@alternate", "@gen-webkit-keyframes"] as const;
export type Annotation = (typeof ANNOTATIONS)[number] | "misplaced @noflip";

/** Marks a node, and all that it holds. */
export function annotate(node: ChildNode, annotation: Annotation): void {
  node.raws[annotation] = true;
  if ("nodes" in node) for (const child of node.nodes ?? []) annotate(child, annotation);
}

export function isAnnotated(node: ChildNode, annotation: Annotation): boolean {
  return node.raws[annotation] === true;
}

export function readAnnotations(root: Root): void {
  root.walkComments((comment) => {
    const annotation = ANNOTATIONS.find((known) => known === comment.text);
    let node = nextOf(comment);
    comment.remove();
    if (annotation === undefined || node === undefined || (annotation === "@alternate" && node.type !== "decl")) return;
    const mark = annotation === "@noflip" && !heedsNoflip(node) ? "misplaced @noflip" : annotation;
    while (node !== undefined) {
      annotate(node, mark);
      const next = nextOf(node);
      node = /^else(if)?$/.test(atName(next)) ? next : undefined;
    }
  });
}

/** GWT passes over it anywhere else, even before a rule, and pages have been made to look right with that. */
function heedsNoflip(node: ChildNode): boolean {
  if (node.type !== "atrule") return node.type === "decl";
  return atName(node) === "media" || (atName(node) === "if" && node.params.includes("eval("));
}

function nextOf(node: ChildNode): ChildNode | undefined {
  let next = node.next();
  while (next?.type === "comment") next = next.next();
  return next;
}
