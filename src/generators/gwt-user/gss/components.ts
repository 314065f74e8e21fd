/** Checks `@provide` and `@require`, and replaces each `@component` by its rules and constants under their full names. */
import type { AtRule, ChildNode, Rule } from "postcss";
import selectorParser from "postcss-selector-parser";
import { capitalized } from "../../source-text.ts";
import { atName } from "../css/conditionals.ts";
import type { ParsedCss } from "../css/parse.ts";
import { takeNodes } from "./loops.ts";
import { replaceWordsOf } from "./words.ts";

interface Component {
  readonly rule: AtRule;
  readonly parent: Component | undefined;
  readonly classPrefix: string;
  readonly constantPrefix: string;
}

const HEAD = /^(?:(["'])(.+?)\1|(?!extends\s)([\w-]+))?\s*(?:extends\s+["']?([\w.-]+)["']?)?$/;

export function expandComponents(css: ParsedCss): void {
  const provided = new Set<string>();
  const components = new Map<string, Component>();
  for (const root of css.roots) {
    let lastProvided: string | undefined;
    root.walkAtRules(/^(provide|require|(abstract_)?component)$/i, (rule) => {
      if (atName(rule).endsWith("component")) {
        const component = declare(rule, lastProvided, components, css);
        rule.replaceWith(component === null ? [] : contentOf(component));
        return;
      }
      const name = /^(["'])(.*)\1$/.exec(rule.params)?.[2];
      const isProvide = atName(rule) === "provide";
      if (name === undefined) css.error(rule, `@${rule.name} needs a name in quotes, and a semicolon`);
      else if (isProvide && provided.has(name)) css.error(rule, `${name} is provided twice`);
      else if (isProvide) provided.add(name);
      else if (!provided.has(name))
        css.error(rule, `nothing before this provides ${name}`, "name the file with its @provide before this one");
      if (isProvide) lastProvided = name;
      rule.remove();
    });
  }
}

function declare(
  rule: AtRule,
  provided: string | undefined,
  components: Map<string, Component>,
  css: ParsedCss,
): Component | null {
  const [head, , dotted = provided, plain, parentName] = HEAD.exec(rule.params) ?? [];
  const name = plain ?? dotted;
  const parent = components.get(parentName ?? "");
  if (head === undefined || name === undefined || rule.nodes === undefined)
    css.error(rule, `@${rule.name} needs a block, and a name or an earlier @provide`);
  else if (components.has(name)) css.error(rule, `the component ${name} is defined twice`);
  else if (parentName !== undefined && parent === undefined)
    css.error(css.placeOf(rule, parentName), `there is no component ${parentName} before this one`);
  else {
    const [first = "", ...others] = name.toLowerCase().split(/[.-]/);
    const component = {
      rule,
      parent,
      classPrefix: plain === undefined ? first + others.map(capitalized).join("") : `${name}-`,
      constantPrefix: plain === undefined ? `${name.replaceAll(".", "_").toUpperCase()}_` : `${name}__`,
    };
    components.set(name, component);
    return component;
  }
  return null;
}

function lineageOf(component: Component | undefined): Component[] {
  return component === undefined ? [] : [...lineageOf(component.parent), component];
}

/** The blocks of its ancestors come first. A name means the component's constant from that constant's `@def` on. */
function contentOf(component: Component): ChildNode[] {
  const { rule, parent, classPrefix, constantPrefix } = component;
  const constants = new Set<string>();
  return lineageOf(component).flatMap((source) => {
    const block = source.rule.clone();
    block.walk((node) => {
      if (node.type === "atrule" && atName(node) === "def") {
        const [name = ""] = node.params.split(/\s/);
        constants.add(name);
        if (source !== component) node.params = `${name} ${parent?.constantPrefix}${name}`;
      }
      replaceWordsOf(node, (word) => (constants.has(word) ? constantPrefix + word : undefined));
      if (node.type !== "rule" || atName(node.parent).endsWith("keyframes")) return;
      if (atName(rule) === "abstract_component") node.remove();
      else prefixClasses(node, classPrefix);
    });
    return takeNodes(block);
  });
}

/** The first class of each selector gets the prefix, and any that is written `.%name`. */
function prefixClasses(rule: Rule, prefix: string): void {
  const processor = selectorParser((root) => {
    root.walkClasses((node) => {
      const isFirst = node.parent?.nodes.find(({ type }) => type === "class") === node;
      if (isFirst || node.value.startsWith("%")) node.value = prefix + node.value.replace(/^%/, "");
    });
  });
  try {
    rule.selector = processor.processSync(rule.selector);
  } catch {
    // It is reported where classes get their names in the page.
  }
}
