/** Gives the classes in selectors their names in the page, and holds a stylesheet to the classes that it declares. */
import type { AtRule, ChildNode, Node } from "postcss";
import selectorParser from "postcss-selector-parser";
import parseValue from "postcss-value-parser";
import { atName } from "./conditionals.ts";
import type { ParsedCss } from "./parse.ts";

export class Selectors {
  /** Every class that the files name, in whichever branch. */
  readonly mentioned = new Set<string>();
  /** The name in the page, by the written one. */
  readonly renamed = new Map<string, string>();
  readonly #external: string[] = [];

  /** `externals` are the `@external` rules that hold. By default they all do, in whichever branch. */
  constructor(
    private readonly css: ParsedCss,
    private readonly isStrict: boolean,
    externals?: readonly AtRule[],
  ) {
    for (const node of css.nodes) this.#collect(node);
    if (externals !== undefined) for (const rule of externals) this.#addExternal(rule);
    else for (const root of css.roots) root.walkAtRules(/^external$/i, (rule) => this.#addExternal(rule));
  }

  isExternal(name: string): boolean {
    return this.#external.some((known) => (known.endsWith("*") ? name.startsWith(known.slice(0, -1)) : name === known));
  }

  /** `isChecked` is false where GWT does not look, so that what it accepts is accepted. */
  rewrite(selector: string, at: Node, isChecked: boolean): string {
    return this.#process(selector, at, (name) => {
      if (this.isExternal(name)) return name;
      if (this.isStrict && isChecked && !this.renamed.has(name)) {
        const hint = `add the method, write "@external ${name};", or mark the bundle's method @NotStrict`;
        this.css.error(at, `the class .${name} has no method in the CssResource`, hint);
      }
      return this.renamed.get(name) ?? name;
    });
  }

  #collect(node: ChildNode): void {
    const note = (name: string) => {
      this.mentioned.add(name);
      return name;
    };
    const name = atName(node);
    if (node.type === "rule") this.#process(node.selector, node, note);
    if (node.type === "atrule" && (name === "sprite" || name === "scope")) this.#process(node.params, node, note);
    if ("nodes" in node && !name.endsWith("keyframes")) for (const child of node.nodes ?? []) this.#collect(child);
  }

  #addExternal(rule: AtRule): void {
    const names = rule.params
      .split(/[\s,]+/)
      .map((each) => each.replace(/\\(?![\da-f])|["']/gi, "").replace(/^\./, ""));
    if (rule.nodes !== undefined) this.css.error(rule, "@external must end with a semicolon");
    this.#external.push(...names.filter((each) => each !== ""));
  }

  #process(selector: string, at: Node, rename: (name: string) => string): string {
    const processor = selectorParser((root) => {
      root.walkClasses((node) => {
        const name = rename(node.value);
        if (name !== node.value) node.value = name;
      });
    });
    try {
      const process = (text: string) => processor.processSync(text, { lossless: false });
      if (!("name" in at) || String(at.name).toLowerCase() !== "scope") return process(selector);
      // The prelude of `@scope` has its selectors in parentheses.
      return parseValue.stringify(parseValue(selector).nodes, (part) =>
        part.type === "function" ? `${part.value}(${process(parseValue.stringify(part.nodes))})` : undefined,
      );
    } catch (error) {
      // A browser skips the rule, and so does GWT.
      const said = error instanceof Error ? error.message : error;
      const cause = /^\s*\/\//m.test(selector) ? "// begins no comment in CSS, so write /* ... */" : said;
      this.css.warn(at, `this is not a valid selector: ${cause}`);
      return selector;
    }
  }
}
