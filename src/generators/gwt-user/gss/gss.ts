/** Reads stylesheets as GSS: first what is the same in every permutation, and then what its properties decide. */
import type { AtRule } from "postcss";
import type { GeneratorContext } from "../../generator.ts";
import type { PathResolver } from "../css/bundle-paths.ts";
import { atName, type Item, liveItems, nodesIn } from "../css/conditionals.ts";
import type { Language } from "../css/language.ts";
import type { ParsedCss } from "../css/parse.ts";
import { COMPACT_GSS, printCss } from "../css/print.ts";
import { Selectors } from "../css/selectors.ts";
import { readAnnotations } from "./annotations.ts";
import { compact } from "./cascade.ts";
import { expandComponents } from "./components.ts";
import { decide } from "./conditions.ts";
import { convert, isLenient } from "./conversion.ts";
import { Evaluator } from "./evaluation.ts";
import { unrollLoops } from "./loops.ts";
import { expandMixins } from "./mixins.ts";
import { buildRules } from "./rules.ts";
import { numberOfValue, piecesOf, type Value, word, wordIn } from "./value.ts";
import { constantName } from "./words.ts";

/** Afterwards the sheets have no loops, mixins or components. It gives the new names of converted constants. */
export function expandGss(css: ParsedCss, isConverted: boolean, context: GeneratorContext): Map<string, string> {
  const names = isConverted ? convert(css, context) : new Map<string, string>();
  for (const root of css.roots) {
    readAnnotations(root);
    unrollLoops(root, css);
  }
  expandMixins(css);
  expandComponents(css);
  return names;
}

export function readGss(
  css: ParsedCss,
  isConverted: boolean,
  isStrict: boolean,
  resolve: PathResolver,
  context: GeneratorContext,
): Language {
  const names = expandGss(css, isConverted, context);
  const items = liveItems(css.nodes, css, "elseif", (rule) => decide(rule, css, context));
  checkBranches(items, css, context);
  const values = new Evaluator(css, resolve, context.configuration("CssResource.allowedFunctions") ?? []);
  values.define(atRulesIn(items, "def"));
  const selectors = new Selectors(css, isStrict, atRulesIn(items, "external"));
  const allowedAtRules = context.configuration("CssResource.allowedAtRules") ?? [];
  return {
    selectors,
    classesGoFirst: true,
    constant(name) {
      const found = values.constant(names.get(name) ?? name) ?? values.constant(constantName(name));
      if (found === null) return null;
      const number = found.length === 1 ? numberOfValue(found[0]) : null;
      return { text: piecesOf(isConverted ? found.map(bareZero) : found), number: number?.value ?? null };
    },
    text: (flips) =>
      printCss(compact(buildRules(items, flips, { css, values, selectors, resolve, allowedAtRules })), COMPACT_GSS),
  };
}

function bareZero(value: Value): Value {
  return /^0(px|em|ex|pt|pc|in|cm|mm)$/.test(wordIn(value)) ? word("0") : value;
}

function atRulesIn(items: readonly Item[], name: string): AtRule[] {
  return nodesIn(items).filter((node): node is AtRule => atName(node) === name);
}

/** These hold for the whole stylesheet, whichever way the page decides. */
function checkBranches(items: readonly Item[], css: ParsedCss, context: GeneratorContext): void {
  for (const item of items) {
    if (item.kind === "node") checkBranches(item.items, css, context);
    else
      for (const name of ["def", "external"])
        for (const rule of atRulesIn([item], name)) {
          if (isLenient(context)) css.warn(rule, `this @${name} holds whether or not its condition does in the page`);
          else css.error(rule, `@${name} cannot stand under a condition that the page decides`);
        }
  }
}
