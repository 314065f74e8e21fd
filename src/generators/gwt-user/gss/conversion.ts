/** Rewrites GWT's older CSS as GSS, as `CssResource.conversionMode` asks. Each node keeps its place in its file. */
import { type AtRule, type Declaration, list, type Node, Rule } from "postcss";
import parseValue from "postcss-value-parser";
import type { GeneratorContext } from "../../generator.ts";
import { atName } from "../css/conditionals.ts";
import type { ParsedCss } from "../css/parse.ts";
import { staticText } from "../css/pieces.ts";
import { joinTerms, Values } from "../css/values.ts";
import { annotate } from "./annotations.ts";
import { takeNodes } from "./loops.ts";
import { CONSTANT_NAME, constantName, quoted, replaceWords } from "./words.ts";

export function isLenient(context: GeneratorContext): boolean {
  return context.configuration("CssResource.conversionMode")?.[0]?.toLowerCase() === "lenient";
}

/** Gives the new names of the constants, by the old. */
export function convert(css: ParsedCss, context: GeneratorContext): Map<string, string> {
  const names = new Map<string, string>();
  const taken = new Set<string>();
  for (const root of css.roots)
    root.walkAtRules(/^(def|eval|url)$/i, ({ params }) => {
      const [old = ""] = params.split(/\s/);
      if (names.has(old)) return;
      let name = constantName(old);
      while (taken.has(name)) name += "_";
      names.set(old, name);
      taken.add(name);
    });

  const plain = new Values(css, () => null);
  const converted = (text: string, at: Node, own = ""): string => {
    const renamed = (word: string) => {
      // In `@def bold bold`, the second is the keyword.
      if (word !== own && names.has(word)) return names.get(word);
      if (!CONSTANT_NAME.test(word) || (word !== own && taken.has(word))) return undefined;
      const isName = word === own || ("prop" in at && /^(font-family|(-ms-)?filter)$/.test(String(at.prop)));
      if (!isName && !isLenient(context)) return undefined;
      if (!isName) css.warn(css.placeOf(at, word), `${word} is no constant, so it is taken for ${word.toLowerCase()}`);
      return word.toLowerCase();
    };
    return parseValue.stringify(parseValue(text).nodes, (node) => {
      const written = parseValue.stringify(node);
      if (node.type === "function" && /^(value|url)$/i.test(node.value)) return written;
      const isLeaf =
        node.type === "function" ? /^(literal\(|rgb\([\d\s,]*\)$)/i.test(written) : /^(word|string)$/.test(node.type);
      if (!isLeaf) return undefined;
      return (
        (node.type === "word" ? renamed(written) : undefined) ?? staticText(joinTerms(plain.read(written, at))) ?? ""
      );
    });
  };

  for (const root of css.roots) {
    root.walkComments((comment) => void comment.remove());
    root.walkDecls((node) => {
      const isCustom = node.prop.startsWith("--");
      if (node.prop !== "gwt-image")
        node.value = isCustom ? replaceWords(node.value, (word) => names.get(word)) : converted(node.value, node);
      if (node.prop === "font-family") node.value = list.comma(node.value).map(quotedFamily).join();
      if (followsItsLike(node)) annotate(node, "@alternate");
    });
    const rules: AtRule[] = [];
    root.walkAtRules((rule) => void rules.push(rule));
    for (const rule of rules) {
      const kind = atName(rule);
      const [, old = "", text = ""] = /^(\S+)\s+(.+)$/s.exec(rule.params) ?? [];
      if (/^(def|eval|url)$/.test(kind)) {
        const call = () => `${kind === "url" ? "resourceUrl" : "eval"}(${quoted(text, '"')})`;
        const params = old && `${names.get(old)} ${kind === "def" ? converted(text, rule, old) : call()}`;
        rule.assign({ name: "def", params });
      } else if (kind === "if" || kind === "elif")
        rule.assign({ name: kind === "if" ? "if" : "elseif", params: conditionOf(rule.params, context) });
      else if (kind === "sprite") convertSprite(rule, css);
      else if (kind === "noflip") {
        annotate(rule, "@noflip");
        rule.replaceWith(takeNodes(rule));
      } else if (/^(media|supports|container)$/.test(kind))
        rule.params = replaceWords(rule.params, (word) => names.get(word));
    }
  }
  return names;
}

/** Without quotes, a browser refuses `Font Awesome 5`. */
function quotedFamily(family: string): string {
  return /^[^"'(]*\s[^"'(]*$/.test(family) ? quoted(family, "'") : family;
}

function followsItsLike(node: Declaration): boolean {
  const first = node.parent?.nodes.find(
    (other) => other.type === "decl" && other.prop.toLowerCase() === node.prop.toLowerCase(),
  );
  return first !== node;
}

function conditionOf(written: string, context: GeneratorContext): string {
  const java = /^\((.*)\)$/s.exec(written)?.[1];
  if (java !== undefined)
    return context.configuration(java.replace(/^!+/, "")) === null ? `eval(${quoted(java, '"')})` : java;
  const [name = "", ...wanted] = written.replace(/^!\s*/, "").split(/\s+/);
  const tests = wanted.map((value) => `is(${quoted(name, '"')}, ${quoted(value, '"')})`);
  return `${written.startsWith("!") ? "!" : ""}(${tests.join(" || ")})`;
}

function convertSprite(sprite: AtRule, css: ParsedCss): void {
  const images = (sprite.nodes ?? []).filter((node) => node.type === "decl" && node.prop === "gwt-image");
  const image = images.at(-1);
  if (image === undefined || sprite.params === "")
    css.error(sprite, "@sprite needs a selector, and a block with gwt-image");
  const others = takeNodes(sprite).filter((node) => !images.includes(node));
  const rule = new Rule({ selector: sprite.params, ...(sprite.source && { source: sprite.source }) });
  sprite.replaceWith(image === undefined ? [] : rule.append(image.assign({ prop: "gwt-sprite" }), others));
}
