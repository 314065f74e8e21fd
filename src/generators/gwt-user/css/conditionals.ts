/** Reads chains of `@if`, `@elif` and `@else`, and decides those branches that depend on a property. */
import type { AtRule, ChildNode } from "postcss";
import type { GeneratorContext } from "../../generator.ts";
import type { ParsedCss } from "./parse.ts";

/** What is left of a chain for the page to decide. */
export interface Branch {
  readonly kind: "branch";
  readonly java: string;
  readonly whenTrue: readonly Item[];
  readonly whenFalse: readonly Item[];
}

export type Item = Branch | { readonly kind: "node"; readonly node: ChildNode; readonly items: readonly Item[] };

export function atName(node: ChildNode | undefined): string {
  return node?.type === "atrule" ? node.name.toLowerCase() : "";
}

/** The nodes that this permutation has, without comments. */
export function liveItems(nodes: readonly ChildNode[], css: ParsedCss, context: GeneratorContext): Item[] {
  const within = (node: ChildNode) => liveItems(("nodes" in node && node.nodes) || [], css, context);
  const choose = ([rule, ...others]: readonly AtRule[]): Item[] => {
    if (rule === undefined) return [];
    if (rule.nodes === undefined) css.error(rule, `@${rule.name} needs a block`);
    if (atName(rule) === "else") {
      if (rule.params !== "") css.error(rule, "@else takes no condition", "write @elif");
      return within(rule);
    }
    if (!rule.params.startsWith("(")) return propertyHolds(rule, css, context) ? within(rule) : choose(others);
    const { java } = css.java(rule, rule.params);
    return [{ kind: "branch", java, whenTrue: within(rule), whenFalse: choose(others) }];
  };

  const groups: (ChildNode | AtRule[])[] = [];
  for (const node of nodes.filter(({ type }) => type !== "comment")) {
    const chain = groups.at(-1);
    if (node.type !== "atrule" || !/^(if|elif|else)$/.test(atName(node))) groups.push(node);
    else if (atName(node) === "if") groups.push([node]);
    else if (Array.isArray(chain) && atName(chain.at(-1)) !== "else") chain.push(node);
    else css.error(node, `@${node.name} must follow @if or @elif`);
  }
  return groups.flatMap((group) =>
    Array.isArray(group) ? choose(group) : [{ kind: "node", node: group, items: within(group) }],
  );
}

function propertyHolds(rule: AtRule, css: ParsedCss, context: GeneratorContext): boolean {
  const [name = "", ...wanted] = rule.params.replace(/^!\s*/, "").split(/\s+/);
  const value = context.property(name) ?? context.configuration(name);
  if (wanted.length === 0) css.error(rule, `@${rule.name} needs a property and its values, or Java in parentheses`);
  else if (value === null) css.error(rule, `the module has no property ${name}`);
  return wanted.includes([value].flat()[0] ?? "") !== rule.params.startsWith("!");
}

/** Every node, at any depth. */
export function nodesIn(items: readonly Item[]): ChildNode[] {
  return items.flatMap((item) =>
    item.kind === "node" ? [item.node, ...nodesIn(item.items)] : nodesIn([...item.whenTrue, ...item.whenFalse]),
  );
}
