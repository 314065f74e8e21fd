/** Replaces each `@for` by a copy of its block for every value of its variable. */
import type { AtRule, ChildNode, Container } from "postcss";
import { atName } from "../css/conditionals.ts";
import type { ParsedCss } from "../css/parse.ts";
import { replaceWordsIn } from "./words.ts";

const HEAD = /^(\$[a-z_]\w*)\s+from\s+([+-]?\d+)\s+to\s+([+-]?\d+)(?:\s+step\s+([+-]?\d+))?$/i;
/** A loop that makes more has a slip in its bounds. */
const MOST_ROUNDS = 100_000;

export function unrollLoops(block: Container, css: ParsedCss): void {
  for (const node of [...(block.nodes ?? [])]) {
    if (node.type === "atrule" && atName(node) === "for") node.replaceWith(roundsOf(node, css));
    else if ("nodes" in node) unrollLoops(node, css);
  }
}

function roundsOf(loop: AtRule, css: ParsedCss): ChildNode[] {
  const [, variable, ...written] = HEAD.exec(loop.params) ?? [];
  if (variable === undefined || loop.nodes === undefined) {
    css.error(loop, "@for needs a variable, whole numbers and a block", "write @for $i from 1 to 9 step 2 { ... }");
    return [];
  }
  const [from = 0, to = 0, step = 1] = written.map((digits) => Number(digits ?? 1));
  const count = Math.max(Math.floor((to - from) / step) + 1, 0);
  if (step < 1) css.error(loop, "the step of @for must be 1 or more");
  else if (count > MOST_ROUNDS) css.error(loop, `this loop has ${count} rounds, and the limit is ${MOST_ROUNDS}`);
  else return Array.from({ length: count }, (_, index) => roundOf(loop, variable, from + index * step, css)).flat();
  return [];
}

function roundOf(loop: AtRule, variable: string, value: number, css: ParsedCss): ChildNode[] {
  const round = loop.clone();
  const words = new Map([[variable, String(value)]]);
  // Each round has its own constants.
  round.walkAtRules(/^def$/i, ({ params }) => {
    const [name = ""] = params.split(/\s/);
    words.set(name, `${name}__LOOP${loop.source?.start?.offset}__${String(value).replace("-", "_")}`);
  });
  round.walkAtRules(/^for$/i, (inner) => {
    if (inner.params.split(/\s/)[0] === variable) css.error(inner, `${variable} is the variable of an outer loop`);
  });
  if (css.failed) return [];
  replaceWordsIn(round, (word) => words.get(word));
  // In `:nth-child($in)`, the variable is `$i`.
  const inSelector = new RegExp(`\\${variable}(?!\\w)|\\${variable}(?=n\\s*[+)-])`, "g");
  round.walkRules((rule) => {
    rule.selector = rule.selector.replace(inSelector, String(value));
  });
  unrollLoops(round, css);
  return takeNodes(round);
}

/** Empties a block. */
export function takeNodes(block: Container): ChildNode[] {
  const nodes = block.nodes ?? [];
  block.removeAll();
  return nodes;
}
