/** Turns the nodes of one permutation into plain CSS, for one direction. What it does not know passes through. */
import type { AtRule, Declaration as DeclarationNode } from "postcss";
import type { PathResolver } from "./bundle-paths.ts";
import { atName, type Item } from "./conditionals.ts";
import { flipProperty, flipValue } from "./flip.ts";
import { type ParsedCss, propertyOf } from "./parse.ts";
import type { Piece } from "./pieces.ts";
import type { Selectors } from "./selectors.ts";
import { spriteDeclarations } from "./sprite.ts";
import { joinTerms, type Values, withBareZeros } from "./values.ts";

export type Css =
  | {
      readonly kind: "declaration";
      readonly property: string;
      readonly value: readonly Piece[];
      /** In GSS: it overrides nothing, as a browser may not know its value. */
      readonly isAlternate?: boolean;
    }
  | { readonly kind: "rule"; readonly selector: string; readonly body: readonly Css[] }
  | {
      readonly kind: "at";
      readonly name: string;
      readonly prelude: readonly Piece[];
      readonly body: readonly Css[] | null;
    }
  | {
      readonly kind: "branch";
      readonly java: string;
      readonly whenTrue: readonly Css[];
      readonly whenFalse: readonly Css[];
    };

interface Scope {
  readonly flips: boolean;
  /** Outside the at-rules that GWT copies unread. */
  readonly isChecked: boolean;
  readonly isInKeyframes: boolean;
  readonly selector: string;
}

export class StylesheetBuilder {
  constructor(
    private readonly css: ParsedCss,
    private readonly values: Values,
    private readonly selectors: Selectors,
    private readonly resolve: PathResolver,
  ) {}

  build(items: readonly Item[], flips: boolean): Css[] {
    return this.#all(items, { flips, isChecked: true, isInKeyframes: false, selector: "" });
  }

  #all(items: readonly Item[], scope: Scope): Css[] {
    return items.flatMap((item): Css[] => {
      if (item.kind === "branch")
        return [{ ...item, whenTrue: this.#all(item.whenTrue, scope), whenFalse: this.#all(item.whenFalse, scope) }];
      const { node } = item;
      if (node.type === "decl") return [this.#declaration(node, scope)];
      if (node.type === "atrule") return this.#atRule(node, item.items, scope);
      if (node.type !== "rule" || node.selector === "") return [];
      const selector = scope.isInKeyframes
        ? node.selector
        : this.selectors.rewrite(node.selector, node, scope.isChecked);
      return [{ kind: "rule", selector, body: this.#all(item.items, { ...scope, selector }) }];
    });
  }

  #declaration(node: DeclarationNode, { flips, selector }: Scope): Css {
    const property = propertyOf(node);
    const ending = node.important ? [" !important"] : [];
    if (node.parent?.type === "root") this.css.error(node, `the declaration of ${property} is in no rule`);
    if (property.startsWith("--"))
      return { kind: "declaration", property, value: [...this.values.substitute(node.value || " "), ...ending] };
    const read = this.values.read(node.value, node);
    const terms = /flex$|^initial-value$/i.test(property) ? read : withBareZeros(read);
    const value = [...joinTerms(flips ? flipValue(property, terms, selector) : terms), ...ending];
    return { kind: "declaration", property: flips ? flipProperty(property) : property, value };
  }

  #atRule(node: AtRule, items: readonly Item[], scope: Scope): Css[] {
    const name = atName(node);
    switch (name) {
      case "def":
      case "eval":
      case "url":
      case "external":
      case "charset":
        return [];
      case "import":
        this.css.warn(node, "@import is left out of a CssResource: name the file in @Source, or in a <stylesheet>");
        return [];
      case "noflip":
        return this.#all(items, { ...scope, flips: false });
      case "sprite":
        return this.#sprite(node, items, scope);
    }
    const isInKeyframes = name.endsWith("keyframes");
    const inner = {
      ...scope,
      isInKeyframes,
      flips: scope.flips && !isInKeyframes,
      isChecked: scope.isChecked && name === "media",
    };
    const isQuery = /^(media|supports|container)$/.test(name);
    const written = name === "scope" ? this.selectors.rewrite(node.params, node, false) : node.params;
    const prelude = isQuery ? this.values.substitute(written) : [written];
    return [{ kind: "at", name: node.name, prelude, body: node.nodes === undefined ? null : this.#all(items, inner) }];
  }

  #sprite(node: AtRule, items: readonly Item[], scope: Scope): Css[] {
    const imageOf = (item: Item) =>
      item.kind === "node" && item.node.type === "decl" && item.node.prop === "gwt-image" ? item.node : null;
    const named = items.map(imageOf).findLast((found) => found !== null);
    if (!named || node.params === "") {
      this.css.error(node, "@sprite needs a selector, and a block with gwt-image");
      return [];
    }
    const path = named.value.replace(/^(["'])(.*)\1$/, "$2");
    const selector = this.selectors.rewrite(node.params, node, scope.isChecked);
    const body = [
      ...spriteDeclarations(path, named, "css", this.resolve, this.css),
      ...this.#all(
        items.filter((item) => imageOf(item) === null),
        { ...scope, selector },
      ),
    ];
    return [{ kind: "rule", selector, body }];
  }
}
