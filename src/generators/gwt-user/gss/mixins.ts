/** Replaces each `@mixin` by the block of its `@defmixin`, which may stand in any of the files. */
import type { AtRule, ChildNode, Container } from "postcss";
import parseValue from "postcss-value-parser";
import { didYouMean } from "../../../diagnostics/did-you-mean.ts";
import { atName } from "../css/conditionals.ts";
import type { ParsedCss } from "../css/parse.ts";
import { annotate, isAnnotated } from "./annotations.ts";
import { takeNodes } from "./loops.ts";
import { CONSTANT_NAME, replaceWordsIn } from "./words.ts";

interface Call {
  readonly rule: AtRule;
  readonly name: string;
  readonly args: readonly string[];
}

export function expandMixins(css: ParsedCss): void {
  const mixins = definitionsIn(css);
  const expand = (block: Container, callers: readonly string[]): void => {
    for (const node of [...(block.nodes ?? [])]) {
      if (node.type === "atrule" && atName(node) === "mixin") node.replaceWith(bodyFor(node, callers));
      else if ("nodes" in node) expand(node, callers);
    }
  };
  const bodyFor = (rule: AtRule, callers: readonly string[]): ChildNode[] => {
    const call = callOf(rule, css);
    if (call === null) return [];
    const { name, args } = call;
    const mixin = mixins.get(name);
    const place = css.placeOf(rule, name);
    if (mixin === undefined) css.error(place, `there is no @defmixin ${name}`, ...didYouMean(name, mixins.keys()));
    else if (callers.includes(name)) css.error(place, `the mixin ${name} includes itself`);
    else if (args.length !== mixin.args.length || args.includes(""))
      css.error(place, `the arguments do not match those of ${name}(${mixin.args.join(", ")})`);
    else {
      const body = mixin.rule.clone();
      replaceWordsIn(body, (word) => args[mixin.args.indexOf(word)]);
      expand(body, [...callers, name]);
      for (const mark of ["@noflip", "misplaced @noflip"] as const) if (isAnnotated(rule, mark)) annotate(body, mark);
      return takeNodes(body);
    }
    return [];
  };
  for (const root of css.roots) expand(root, []);
}

function definitionsIn(css: ParsedCss): Map<string, Call> {
  const mixins = new Map<string, Call>();
  for (const root of css.roots)
    root.walkAtRules(/^defmixin$/i, (rule) => {
      const mixin = callOf(rule, css);
      if (rule.parent !== root) css.error(rule, "@defmixin must stand outside all blocks");
      rule.remove();
      if (mixin === null) return;
      for (const name of mixin.args.filter((each) => !CONSTANT_NAME.test(each)))
        css.error(css.placeOf(rule, name), `the parameter ${name} must be a name in capitals`);
      mixins.set(mixin.name, mixin);
    });
  return mixins;
}

function callOf(rule: AtRule, css: ParsedCss): Call | null {
  const [call, more] = parseValue(rule.params.replace(/^([\w-]+)\s+\(/, "$1(")).nodes;
  const isDefinition = atName(rule) === "defmixin";
  if (call?.type !== "function" || more !== undefined || isDefinition !== (rule.nodes !== undefined)) {
    css.error(rule, `@${rule.name} needs a name, parentheses, and then ${isDefinition ? "a block" : "a semicolon"}`);
    return null;
  }
  const args = call.nodes.length === 0 ? [] : [""];
  for (const node of call.nodes) {
    if (node.type === "div" && node.value === ",") args.push("");
    else args[args.length - 1] += parseValue.stringify(node);
  }
  return { rule, name: call.value, args };
}
