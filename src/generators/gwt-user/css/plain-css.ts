/** Reads stylesheets as the CSS that GWT had before GSS. */
import type { GeneratorContext } from "../../generator.ts";
import { isOn } from "../resources/deployment.ts";
import type { PathResolver } from "./bundle-paths.ts";
import { atName, decideInCss, liveItems, nodesIn } from "./conditionals.ts";
import type { Language } from "./language.ts";
import { mergeRules } from "./merge.ts";
import type { ParsedCss } from "./parse.ts";
import { COMPACT, PRETTY, printCss } from "./print.ts";
import { Selectors } from "./selectors.ts";
import { StylesheetBuilder } from "./stylesheet.ts";
import { numberOf, Values, withBareZeros } from "./values.ts";

export function readCss(
  css: ParsedCss,
  isPretty: boolean,
  isStrict: boolean,
  resolve: PathResolver,
  context: GeneratorContext,
): Language {
  const items = liveItems(css.nodes, css, "elif", (rule) => decideInCss(rule, css, context));
  const values = new Values(css, resolve);
  for (const node of nodesIn(items))
    if (node.type === "atrule" && /^(def|eval|url)$/.test(atName(node))) values.define(node);
  const selectors = new Selectors(css, isStrict);
  const builder = new StylesheetBuilder(css, values, selectors, resolve);
  return {
    selectors,
    classesGoFirst: false,
    constant(name) {
      const terms = values.constant(name);
      if (terms === null) return null;
      const text = withBareZeros(terms).flatMap(({ pieces }, index) => (index === 0 ? pieces : [" ", ...pieces]));
      return { text, number: terms.length === 1 ? (numberOf(terms[0])?.value ?? null) : null };
    },
    text(flips) {
      const built = builder.build(items, flips);
      return printCss(
        isOn("CssResource.mergeEnabled", context) ? mergeRules(built) : built,
        isPretty ? PRETTY : COMPACT,
      );
    },
  };
}
