/** Reads the value of a declaration: constants are put in, and what has a shorter form with the same meaning gets it. */
import type { AtRule, Node } from "postcss";
import parseValue, { type FunctionNode, type Node as ValueNode } from "postcss-value-parser";
import { type PathResolver, resourceUrl } from "./bundle-paths.ts";
import type { ParsedCss } from "./parse.ts";
import { type Piece, staticText } from "./pieces.ts";

export interface Term {
  /** Only a word is ever looked into. */
  readonly kind: "word" | "separator" | "other";
  readonly pieces: readonly Piece[];
  readonly hasSpaceBefore: boolean;
}

const NUMBER = /^([+-]?(?:\d+\.?\d*|\.\d+))([a-z]*|%)$/i;
const LENGTH_UNIT = /^(px|em|ex|pt|pc|in|cm|mm)$/;

export function term(kind: Term["kind"], ...pieces: Piece[]): Term {
  return { kind, pieces, hasSpaceBefore: true };
}

export function wordOf(found: Term | undefined): string {
  return found?.kind === "word" ? (staticText(found.pieces) ?? "") : "";
}

export function numberOf(found: Term | undefined): ReturnType<typeof numberIn> {
  return numberIn(wordOf(found));
}

export function numberIn(word: string): { value: number; unit: string } | null {
  const [, digits, unit = ""] = NUMBER.exec(word) ?? [];
  return digits === undefined ? null : { value: Number(digits), unit };
}

/** `comma` is what a comma is written as. */
export function joinTerms(terms: readonly Term[], comma = ","): Piece[] {
  return terms.flatMap(({ kind, pieces, hasSpaceBefore }, index) => {
    if (kind === "separator") return pieces[0] === "," ? [comma] : pieces;
    return index > 0 && hasSpaceBefore && terms[index - 1]?.kind !== "separator" ? [" ", ...pieces] : pieces;
  });
}

/** For the terms of a value itself. In a function, or in `flex`, a zero needs its unit. */
export function withBareZeros(terms: readonly Term[]): Term[] {
  return terms.map((each) => {
    const number = numberOf(each);
    return number?.value === 0 && LENGTH_UNIT.test(number.unit) ? { ...each, pieces: ["0"] } : each;
  });
}

export class Values {
  /** `@def`, `@eval` and `@url`, by their names. The last of a name holds in the whole stylesheet. */
  readonly #definitions = new Map<string, { rule: AtRule; text: string }>();
  readonly #expanding: string[] = [];

  constructor(
    private readonly css: ParsedCss,
    private readonly resolve: PathResolver,
  ) {}

  define(rule: AtRule): void {
    const [, name, text] = /^([\p{L}_-][\p{L}\p{N}_-]*)\s+(\S.*)$/su.exec(rule.params) ?? [];
    if (name === undefined || text === undefined || rule.nodes !== undefined)
      this.css.error(rule, `@${rule.name} needs a name, a value and a semicolon`);
    else this.#definitions.set(name, { rule, text });
  }

  /** Null if it is not defined. As in GWT, a definition is read only here, so one that nothing uses may be stale. */
  constant(name: string): Term[] | null {
    const definition = this.#definitions.get(name);
    // In `@def bold bold`, the second is the keyword.
    if (definition === undefined || this.#expanding.at(-1) === name) return null;
    const { rule, text } = definition;
    if (this.#expanding.includes(name)) {
      this.css.error(rule, `the constant ${name} is defined by itself, through ${this.#expanding.at(-1)}`);
      return [];
    }
    const kind = rule.name.toLowerCase();
    if (kind === "eval") return [term("other", this.css.java(rule, text))];
    if (kind === "url") return this.#url(text, rule);
    this.#expanding.push(name);
    const terms = this.read(text, rule);
    this.#expanding.pop();
    return terms;
  }

  read(text: string, at: Node): Term[] {
    return this.#terms(parseValue(text).nodes, at);
  }

  /** Puts in the constants, and leaves all else as it is written. */
  substitute(text: string): Piece[] {
    const convert = (node: ValueNode): Piece[] => {
      if (node.type === "function" && !/^url$/i.test(node.value))
        return [`${node.value}(${node.before}`, ...node.nodes.flatMap(convert), `${node.after})`];
      const constant = node.type === "word" ? this.constant(node.value) : null;
      return constant === null ? [parseValue.stringify(node)] : joinTerms(constant);
    };
    return parseValue(text).nodes.flatMap(convert);
  }

  #url(path: string, at: Node): Term[] {
    const url = resourceUrl(path, at, this.resolve, this.css);
    return url === null ? [] : [term("other", "url('", url, "')")];
  }

  #terms(nodes: readonly ValueNode[], at: Node): Term[] {
    return nodes.flatMap((node, index) => {
      const [first, ...others] = this.#termsOf(node, at);
      const hasSpaceBefore = ["space", "comment", undefined].includes(nodes[index - 1]?.type);
      return first === undefined ? [] : [{ ...first, hasSpaceBefore }, ...others];
    });
  }

  #termsOf(node: ValueNode, at: Node): Term[] {
    switch (node.type) {
      case "space":
      case "comment":
        return [];
      case "div":
        return [term("separator", node.value)];
      case "unicode-range":
        return [term("other", node.value)];
      case "string":
        return [term("other", `"${node.value.replace(/\\.|"/gs, (found) => (found === '"' ? '\\"' : found))}"`)];
      case "word":
        return this.constant(node.value) ?? [term("word", shortened(node.value))];
      case "function":
        return [this.#call(node, at)];
    }
  }

  #call(node: FunctionNode, at: Node): Term {
    const name = node.value.toLowerCase();
    const args = node.nodes.filter(({ type }) => type !== "div" && type !== "space");
    const [first, second, third] = args;
    if (name === "url") {
      const isPlain = args.length === 1 && /^[^\s"'()\\]+$/.test(first?.value ?? "");
      return term("other", isPlain ? `url(${first?.value})` : parseValue.stringify(node));
    }
    if (name === "literal") {
      if (first?.type !== "string" || second !== undefined) this.css.error(at, "literal() takes one string");
      return term("other", first?.value.replace(/\\(["'\\])/g, "$1") ?? "");
    }
    if (name === "value") {
      if (first === undefined || third !== undefined || args.some(({ type }) => type === "function"))
        this.css.error(at, 'value() takes a path and perhaps a suffix, as in value("logo.getWidth", "px")');
      const target = first && this.resolve(first.value, at);
      return target ? term("other", { java: target.java }, second?.value ?? "") : term("other");
    }
    // It is JavaScript, or a filter of Internet Explorer.
    if (name === "expression" || name.includes(".")) return term("other", parseValue.stringify(node));
    const terms = this.#terms(node.nodes, at);
    const channels = name === "rgb" ? /^(\d+),(\d+),(\d+)$/.exec(staticText(joinTerms(terms)) ?? "") : null;
    if (channels === null) return term("other", `${node.value}(`, ...joinTerms(terms, ", "), ")");
    const hex = channels.slice(1).map((channel) => Math.min(Number(channel), 255).toString(16).padStart(2, "0"));
    return term("word", shortened(`#${hex.join("")}`));
  }
}

function shortened(word: string): string {
  if (/^#[\da-f]{6}$/i.test(word)) return word.toLowerCase().replace(/^#(.)\1(.)\2(.)\3$/, "#$1$2$3");
  const [, sign, whole, fraction, unit] = /^([+-]?)(\d*)\.(\d+?)0*([a-z]*|%)$/i.exec(word) ?? [];
  if (fraction === undefined) return word.replace(/^\\-(?=[a-z])/i, "-");
  return `${sign}${whole || "0"}${fraction === "0" ? "" : `.${fraction}`}${unit}`;
}
