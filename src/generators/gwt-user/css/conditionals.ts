/** Reads chains of `@if` and `@else`, and decides those branches that depend on a property. */
import { AtRule, type ChildNode, type Node } from "postcss";
import type { GeneratorContext } from "../../generator.ts";
import type { ParsedCss } from "./parse.ts";

/** What is left of a chain for the page to decide. */
export interface Branch {
  readonly kind: "branch";
  readonly java: string;
  readonly whenTrue: readonly Item[];
  readonly whenFalse: readonly Item[];
}

/** A string is Java, for the page to decide. */
export type Condition = boolean | string;

export type Item = Branch | { readonly kind: "node"; readonly node: ChildNode; readonly items: readonly Item[] };

export function atName(node: Node | undefined): string {
  return node instanceof AtRule ? node.name.toLowerCase() : "";
}

/** The nodes that this permutation has, without comments. `elseIf` is the language's name for the middle of a chain. */
export function liveItems(
  nodes: readonly ChildNode[],
  css: ParsedCss,
  elseIf: string,
  decide: (rule: AtRule) => Condition,
): Item[] {
  const within = (node: ChildNode) => liveItems(("nodes" in node && node.nodes) || [], css, elseIf, decide);
  const choose = ([rule, ...others]: readonly AtRule[]): Item[] => {
    if (rule === undefined) return [];
    if (rule.nodes === undefined) css.error(rule, `@${rule.name} needs a block`);
    if (atName(rule) === "else") {
      if (rule.params !== "") css.error(rule, "@else takes no condition", `write @${elseIf}`);
      return within(rule);
    }
    const java = decide(rule);
    if (typeof java === "boolean") return java ? within(rule) : choose(others);
    return [{ kind: "branch", java, whenTrue: within(rule), whenFalse: choose(others) }];
  };

  const groups: (ChildNode | AtRule[])[] = [];
  for (const node of nodes.filter(({ type }) => type !== "comment")) {
    const chain = groups.at(-1);
    if (node.type !== "atrule" || !["if", elseIf, "else"].includes(atName(node))) groups.push(node);
    else if (atName(node) === "if") groups.push([node]);
    else if (Array.isArray(chain) && atName(chain.at(-1)) !== "else") chain.push(node);
    else css.error(node, `@${node.name} must follow @if or @${elseIf}`);
  }
  return groups.flatMap((group) =>
    Array.isArray(group) ? choose(group) : [{ kind: "node", node: group, items: within(group) }],
  );
}

export function decideInCss(rule: AtRule, css: ParsedCss, context: GeneratorContext): Condition {
  if (rule.params.startsWith("(")) return css.java(rule, rule.params).java;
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
