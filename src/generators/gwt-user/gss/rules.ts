/** Turns the nodes of one permutation into plain CSS, for one direction. */
import type { AtRule, Declaration, Rule } from "postcss";
import { didYouMean } from "../../../diagnostics/did-you-mean.ts";
import type { PathResolver } from "../css/bundle-paths.ts";
import { atName, type Item } from "../css/conditionals.ts";
import { type ParsedCss, propertyOf } from "../css/parse.ts";
import { staticText } from "../css/pieces.ts";
import type { Selectors } from "../css/selectors.ts";
import { spriteDeclarations } from "../css/sprite.ts";
import type { Css } from "../css/stylesheet.ts";
import { isAnnotated } from "./annotations.ts";
import { FALLBACKS } from "./cascade.ts";
import type { Evaluator } from "./evaluation.ts";
import { mirrorName, mirrorValues } from "./mirror.ts";
import { shorten } from "./shorten.ts";
import { piecesOf } from "./value.ts";

const AT_RULES = `container counter-style document font-face font-feature-values font-palette-values function import
  keyframes layer media namespace page position-try property scope starting-style supports view-transition viewport
  annotation character-variant historical-forms ornaments styleset stylistic swash`.split(/\s+/);
const OWN_AT_RULES = ["def", "defmixin", "mixin", "if", "elseif", "else", "for", "external", "provide", "require"];
const PAGE_MARGIN = /^(top|bottom|left|right)-(top|bottom|left|right|center|middle)(-corner)?$/;
const KEYFRAME_NAMES: Readonly<Record<string, string>> = { from: "0%", "100%": "to" };

/** What GSS has in the place of the at-rules of GWT's older CSS. */
const SUCCESSORS: ReadonlyMap<string, string> = new Map([
  ["elif", "@elseif"],
  ["eval", '@def NAME eval("...");'],
  ["url", '@def NAME resourceUrl("...");'],
  ["sprite", 'gwt-sprite: "...";'],
  ["noflip", "/* @noflip */ before each declaration"],
]);

export interface Parts {
  readonly css: ParsedCss;
  readonly values: Evaluator;
  readonly selectors: Selectors;
  readonly resolve: PathResolver;
  readonly allowedAtRules: readonly string[];
}

export function buildRules(items: readonly Item[], flips: boolean, parts: Parts): Css[] {
  const within = (inner: readonly Item[]) => buildRules(inner, flips, parts);
  return items.flatMap((item): Css[] => {
    if (item.kind === "branch")
      return [{ ...item, whenTrue: within(item.whenTrue), whenFalse: within(item.whenFalse) }];
    const { node } = item;
    if (node.type === "decl") return declaration(node, flips && !isAnnotated(node, "@noflip"), parts);
    if (node.type === "atrule") return atRule(node, () => within(item.items), parts);
    return node.type === "rule" && node.selector !== "" ? [rule(node, within(item.items), parts)] : [];
  });
}

function rule(node: Rule, body: readonly Css[], { css, selectors }: Parts): Css {
  if (atName(node.parent).endsWith("keyframes"))
    return { kind: "rule", selector: node.selectors.map((key) => KEYFRAME_NAMES[key] ?? key).join(), body };
  const seen = new Set<string>();
  for (const each of node.nodes) {
    if (each.type !== "decl" || isAnnotated(each, "@alternate") || each.prop === "gwt-sprite") continue;
    const property = propertyOf(each).replace(/^(?!--).*/, (name) => name.toLowerCase());
    if (seen.has(property) && !FALLBACKS.includes(property))
      css.error(each, `this rule sets ${property} twice`, "if that is meant, write /* @alternate */ before the second");
    seen.add(property);
  }
  // The classes of an empty rule need no methods.
  return { kind: "rule", selector: selectors.rewrite(node.selector, node, body.length > 0), body };
}

function declaration(node: Declaration, flips: boolean, { css, values, resolve }: Parts): Css[] {
  const written = propertyOf(node);
  const ending = node.important ? ["!important"] : [];
  const isAlternate = isAnnotated(node, "@alternate");
  if (node.parent?.type === "root") css.error(node, `the declaration of ${written} is in no rule`);
  if (written.startsWith("--")) {
    const value = [...values.substitute(node.value || " ", node), ...ending];
    return [{ kind: "declaration", property: written, value, isAlternate }];
  }
  const property = written.toLowerCase();
  const read = values.read(node.value, node);
  if (property === "gwt-sprite") {
    const [path, more] = read;
    if (path !== undefined && "text" in path && more === undefined)
      return spriteDeclarations(path.text, node, "gss", resolve, css).map((each) => ({ ...each, isAlternate: true }));
    if (staticText(piecesOf(read)) !== "" || path === undefined)
      css.error(node, "gwt-sprite takes the name of one image");
    return [];
  }
  const short = shorten(property, read);
  const value = [...piecesOf(flips ? mirrorValues(property, short) : short), ...ending];
  const mirrored = flips ? mirrorName(property) : property;
  const isChanged = mirrored !== property || JSON.stringify(value) !== JSON.stringify([...piecesOf(short), ...ending]);
  if (isChanged && isAnnotated(node, "misplaced @noflip"))
    css.warn(node, "this is mirrored, as in GWT: for it to stay, write /* @noflip */ right before it");
  return [{ kind: "declaration", property: mirrored === property ? written : mirrored, value, isAlternate }];
}

function atRule(node: AtRule, content: () => Css[], { css, values, selectors, allowedAtRules }: Parts): Css[] {
  const name = atName(node);
  if (["def", "external", "charset"].includes(name)) return [];
  const isStandard = AT_RULES.includes(name.replace(/^-\w+-/, "")) || PAGE_MARGIN.test(name);
  if (!isStandard && !allowedAtRules.includes(node.name)) {
    const hints = SUCCESSORS.has(name)
      ? [`in GSS, write ${SUCCESSORS.get(name)}`]
      : [
          ...didYouMean(name, [...OWN_AT_RULES, ...AT_RULES]),
          "if browsers have it, add it to CssResource.allowedAtRules",
        ];
    css.error(node, `there is no at-rule @${node.name}`, ...hints);
    return [];
  }
  const written = name === "scope" ? selectors.rewrite(node.params, node, false) : node.params;
  const prelude = /^(media|supports|container)$/.test(name) ? values.substitute(written, node) : [written];
  const built: Css = { kind: "at", name: node.name, prelude, body: node.nodes === undefined ? null : content() };
  const hasTwin = name === "keyframes" && isAnnotated(node, "@gen-webkit-keyframes");
  return hasTwin ? [built, { ...built, name: "-webkit-keyframes" }] : [built];
}
