/**
 * Joins rules with the same selector, and then those with the same declarations. A rule moves up only past rules that
 * set nothing related, so the cascade stays as it was.
 */
import type { Css } from "./stylesheet.ts";

type Rule = Extract<Css, { kind: "rule" }>;

/** A property's family is the first word of its name. These words belong together, through a shorthand or an alias. */
const RELATED: ReadonlyMap<string, string> = new Map(
  [
    "inset top right bottom left",
    "width height inline block min max logical",
    "font line",
    "grid gap row column columns rule page break",
    "place align justify",
    "text white word overflow",
    "vertical baseline alignment",
    "border corner",
  ].flatMap((group) => group.split(" ").map((word) => [word, group] as const)),
);

/** A browser drops a whole list for one selector that it does not know. Every browser knows these. */
const PLAIN_SELECTOR = /^[a-z_.#*][\w.#*,>+~ -]*$/i;
const SURELY_INVALID = /[.#](?!-?[a-z_])|[>+~,]\s*(?:[>+~,]|$)|[ ,>+~][\d-]|[\w*-]\*|\*[\w-]/i;

/** Null where the body could set anything. */
function familiesOf(nodes: readonly Css[]): Set<string> | null {
  const families = new Set<string>();
  for (const node of nodes) {
    if (node.kind === "declaration") {
      const [word = ""] = node.property
        .toLowerCase()
        .replace(/^[*_]|^-\w+-/, "")
        .split("-");
      // A value from Java might hold further declarations, but GWT too takes it for a value.
      if (word === "all" || word.includes("\\")) return null;
      families.add(RELATED.get(word) ?? word);
      continue;
    }
    // A rule cannot move to before a statement such as `@namespace`.
    const inner = node.kind === "branch" ? [...node.whenTrue, ...node.whenFalse] : node.body;
    const found = inner && familiesOf(inner);
    if (found === null) return null;
    for (const family of found) families.add(family);
  }
  return families;
}

/** `keyOf` gives null for a rule that stays by itself. */
function mergeBy(nodes: readonly Css[], keyOf: (rule: Rule) => string | null, join: (a: Rule, b: Rule) => Rule): Css[] {
  const merged: Css[] = [];
  const indexByKey = new Map<string, number>();
  const lastSetAt = new Map<string, number>();
  for (const node of nodes) {
    const families = familiesOf([node]);
    if (families === null) indexByKey.clear();
    const isFlat = node.kind === "rule" && families !== null && node.body.every(({ kind }) => kind === "declaration");
    const key = isFlat ? keyOf(node) : null;
    let index = (key === null ? undefined : indexByKey.get(key)) ?? -1;
    const earlier = merged[index];
    const isFree = [...(families ?? [])].every((family) => (lastSetAt.get(family) ?? -1) <= index);
    if (isFlat && earlier?.kind === "rule" && isFree) merged[index] = join(earlier, node);
    else index = merged.push(node) - 1;
    if (key !== null) indexByKey.set(key, index);
    for (const family of families ?? []) lastSetAt.set(family, index);
  }
  return merged;
}

export function mergeRules(nodes: readonly Css[]): Css[] {
  const inner = nodes.map((node) => {
    if (node.kind === "branch")
      return { ...node, whenTrue: mergeRules(node.whenTrue), whenFalse: mergeRules(node.whenFalse) };
    return node.kind === "at" && node.name === "media" && node.body ? { ...node, body: mergeRules(node.body) } : node;
  });
  const bySelector = mergeBy(
    inner,
    ({ selector }) => selector,
    (a, b) => ({ ...a, body: [...a.body, ...b.body] }),
  );
  return mergeBy(
    bySelector,
    ({ selector, body }) =>
      PLAIN_SELECTOR.test(selector) && !SURELY_INVALID.test(selector) ? JSON.stringify(body) : null,
    (a, b) => ({ ...a, selector: `${a.selector},${b.selector}` }),
  );
}
