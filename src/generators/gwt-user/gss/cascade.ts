/**
 * Drops the declarations that a later one overrides, and joins neighbouring rules. A list of selectors is taken apart first,
 * so that a browser does not lose all of them for one pseudo-element that it lacks. Stylesheets count on that.
 */
import { list } from "postcss";
import type { Css } from "../css/stylesheet.ts";

type Declaration = Extract<Css, { kind: "declaration" }>;

interface Run {
  readonly kind: "run";
  readonly selectors: string[];
  readonly body: Declaration[];
  /** The rule that its first declaration was written in. */
  readonly source: Css;
}

/** Earlier values of these are usually there for browsers that lack the later. */
export const FALLBACKS = ["display", "cursor"];

export function compact(nodes: readonly Css[], isTop = true): Css[] {
  const single = nodes.flatMap((node): (Run | Css)[] => {
    if (node.kind === "at" && node.body !== null && /^(media|supports)$/i.test(node.name))
      return [{ ...node, body: compact(node.body, false) }];
    if (node.kind !== "rule" || !node.body.every((inner) => inner.kind === "declaration")) return [node];
    const { body } = node;
    return list
      .comma(node.selector)
      .flatMap((selector) => body.map((each) => ({ kind: "run", selectors: [selector], body: [each], source: node })));
  });
  const bySelector = joinNeighbours(
    isTop ? withoutOverridden(single) : single,
    "body",
    (a, b) => a.selectors[0] === b.selectors[0],
  );
  return joinNeighbours(bySelector, "selectors", canShare).map((node) =>
    node.kind === "run" ? { kind: "rule", selector: node.selectors.join(), body: node.body } : node,
  );
}

function withoutOverridden(nodes: readonly (Run | Css)[]): (Run | Css)[] {
  const winners = new Map<string, Run>();
  const losers = new Set<Run | Css>();
  const isImportant = ({ body }: Run) => body[0]?.value.at(-1) === "!important";
  for (const run of nodes.toReversed()) {
    if (run.kind !== "run") continue;
    const [{ property = "", isAlternate = false } = {}] = run.body;
    if (FALLBACKS.includes(property)) continue;
    const key = `${run.selectors}{${property}`;
    const later = winners.get(key);
    if (later !== undefined && (isImportant(later) || !isImportant(run))) losers.add(run);
    else if (!isAlternate) {
      if (later !== undefined) losers.add(later);
      winners.set(key, run);
    }
  }
  return nodes.filter((node) => !losers.has(node));
}

function joinNeighbours(
  nodes: readonly (Run | Css)[],
  part: "body" | "selectors",
  belongTogether: (earlier: Run, later: Run) => boolean,
): (Run | Css)[] {
  const joined: (Run | Css)[] = [];
  for (const node of nodes) {
    const last = joined.at(-1);
    if (node.kind !== "run" || last?.kind !== "run" || !belongTogether(last, node)) joined.push(node);
    else if (part === "body") last.body.push(...node.body);
    else last.selectors.push(...node.selectors);
  }
  return joined;
}

function canShare(a: Run, b: Run): boolean {
  const selectors = [...a.selectors, ...b.selectors];
  if (selectors.some((selector) => /^[^\s>+~]*::/.test(selector))) return false;
  // What was written apart must not fail together.
  if (a.source !== b.source && selectors.some((selector) => /:-|::/.test(selector))) return false;
  const text = ({ body }: Run) => JSON.stringify(body.map(({ property, value }) => [property, value]));
  return text(a) === text(b);
}
