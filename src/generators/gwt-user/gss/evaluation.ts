/** Reads a value: constants are put in, the functions of GSS and of GWT are computed, and other functions are checked. */
import { readFileSync } from "node:fs";
import standardFunctionsPath from "css-functions-list";
import type { AtRule, Node } from "postcss";
import parseValue, { type FunctionNode, type Node as ValueNode } from "postcss-value-parser";
import { didYouMean } from "../../../diagnostics/did-you-mean.ts";
import { type PathResolver, resourceUrl } from "../css/bundle-paths.ts";
import type { ParsedCss } from "../css/parse.ts";
import type { Piece } from "../css/pieces.ts";
import { argumentText, type Computed, FUNCTIONS, takes, WrongArguments } from "./functions.ts";
import { piecesOf, splitAt, type Value, word } from "./value.ts";
import { CONSTANT_NAME, unescaped } from "./words.ts";

/** The first is a pair of parentheses. The others are of older browsers. */
const STANDARD_FUNCTIONS: ReadonlySet<string> = new Set([
  ...["", "alpha", "domain", "url-prefix"],
  ...(JSON.parse(readFileSync(standardFunctionsPath, "utf8")) as string[]),
]);

/** It stands for what has been reported, so that nothing is said twice. */
const MISTAKE: Value = { kind: "opaque", pieces: [] };

export class Evaluator {
  /** The last of a name holds in the whole stylesheet. */
  readonly #definitions = new Map<string, AtRule>();
  /** Null while it is being read. */
  readonly #constants = new Map<string, readonly Value[] | null>();

  constructor(
    private readonly css: ParsedCss,
    private readonly resolve: PathResolver,
    private readonly allowedFunctions: readonly string[],
  ) {}

  define(rules: readonly AtRule[]): void {
    for (const rule of rules) {
      const name = /^([\w-]+)\s+\S/.exec(rule.params)?.[1];
      if (name !== undefined && rule.nodes === undefined) this.#definitions.set(name, rule);
      else this.css.error(rule, "@def needs a name, a value and a semicolon");
    }
    for (const name of this.#definitions.keys()) this.constant(name);
  }

  /** Null if it is not defined. */
  constant(name: string): readonly Value[] | null {
    const rule = this.#definitions.get(name);
    if (rule === undefined) return null;
    if (!this.#constants.has(name)) {
      this.#constants.set(name, null);
      this.#constants.set(name, this.read(rule.params.slice(name.length), rule));
    }
    const values = this.#constants.get(name);
    if (!values) this.css.error(rule, `the constant ${name} is defined by itself`);
    return values ?? [MISTAKE];
  }

  read(text: string, at: Node): Value[] {
    return parseValue(text).nodes.flatMap((node) => this.#valuesOf(node, at));
  }

  /** Puts in the constants that there are, and leaves all else as it is written. */
  substitute(text: string, at: Node): Piece[] {
    const convert = (node: ValueNode): Piece[] => {
      if (node.type === "function" && !FUNCTIONS.has(node.value) && !/^(url|eval|value|resourceUrl)$/.test(node.value))
        return [`${node.value}(${node.before}`, ...node.nodes.flatMap(convert), `${node.after})`];
      const isRead = node.type === "function" || (node.type === "word" && this.#definitions.has(node.value));
      return isRead ? piecesOf(this.#valuesOf(node, at)) : [parseValue.stringify(node)];
    };
    return parseValue(text).nodes.flatMap(convert);
  }

  #valuesOf(node: ValueNode, at: Node): readonly Value[] {
    switch (node.type) {
      case "space":
      case "comment":
        return [];
      case "div":
        return [{ kind: "separator", text: node.value }];
      case "unicode-range":
        return [word(node.value)];
      case "string":
        return [{ kind: "string", text: unescaped(node.value), quote: node.quote }];
      case "word":
        return this.#word(node.value, at);
      case "function":
        return this.#call(node, at);
    }
  }

  #word(text: string, at: Node): readonly Value[] {
    const [, label, rest] = /^(\w+=)(.+)$/.exec(text) ?? [];
    if (label && rest) return [{ kind: "opaque", pieces: [label, ...piecesOf(this.#word(rest, at))] }];
    // The parser splits a product only directly in `calc()`.
    const factors = text.split(/(\*)/).filter((part) => part !== "");
    if (factors.length > 1 && factors.some((part) => CONSTANT_NAME.test(part)))
      return factors.flatMap((part) => this.#word(part, at));
    const isConstant = CONSTANT_NAME.test(text);
    // The constants of a component begin with its name, which may be in any case.
    const constant = isConstant || text.includes("__") ? this.constant(text) : null;
    if (constant !== null) return constant;
    const place = () => this.css.placeOf(at, text);
    if (text.startsWith("-") && this.#definitions.has(text.slice(1)) && CONSTANT_NAME.test(text.slice(1)))
      this.css.warn(place(), `${text} stays as it is: write mult(${text.slice(1)}, -1) to negate the constant`);
    else if (this.#definitions.has(text) && !isConstant)
      this.css.warn(place(), `${text} stays as it is: the name of a constant must be in capitals`);
    if (isConstant) {
      const [hint = "a word in capitals is a constant: write a keyword in small letters, and a name in quotes"] =
        didYouMean(text, this.#definitions.keys());
      this.css.error(place(), `the constant ${text} is not defined`, hint);
    } else if (text.startsWith("$")) this.css.error(place(), `${text} is not the variable of an enclosing @for`);
    else return [word(/^#[\da-f]+$/i.test(text) ? text.toLowerCase() : text)];
    return [MISTAKE];
  }

  #call(node: FunctionNode, at: Node): readonly Value[] {
    const name = node.value;
    const [first] = node.nodes;
    const isPlainUrl = /^url$/i.test(name) && first?.type === "word" && !this.#definitions.has(first.value);
    // It is JavaScript, or a filter of Internet Explorer.
    if (isPlainUrl || name === "expression" || name.includes("."))
      return [{ kind: "opaque", pieces: [parseValue.stringify(node)] }];
    const args = node.nodes.flatMap((inner) => this.#valuesOf(inner, at));
    if (args.includes(MISTAKE)) return [MISTAKE];
    const computed = FUNCTIONS.get(name) ?? this.#fromJava(name, at);
    const fail = (message: string, ...hints: string[]) => {
      this.css.error(this.css.placeOf(at, `${name}(`), message, ...hints);
      return [MISTAKE];
    };
    if (computed === undefined) {
      // A vendor's functions, and a stylesheet's own, begin with a dash.
      if (
        !name.startsWith("-") &&
        !STANDARD_FUNCTIONS.has(name.toLowerCase()) &&
        !this.allowedFunctions.includes(name)
      ) {
        const known = [...FUNCTIONS.keys(), "eval", "value", "resourceUrl", ...STANDARD_FUNCTIONS];
        const [hint = "if browsers have it, add it to CssResource.allowedFunctions"] = didYouMean(name, known);
        this.css.warn(this.css.placeOf(at, `${name}(`), `${name}() is no function of CSS or GSS: ${hint}`);
      }
      return [{ kind: "call", name, args }];
    }
    const parts = args.length === 0 ? [] : splitAt(",", args);
    if (!takes(computed, parts.length))
      return fail(`the arguments do not match those of ${name}(${computed.parameters})`);
    try {
      return computed.compute(parts) ?? [{ kind: "call", name, args }];
    } catch (error) {
      if (!(error instanceof WrongArguments)) throw error;
      return fail(`${name}() ${error.message}`);
    }
  }

  #fromJava(name: string, at: Node): Computed | undefined {
    const reading = (parameters: string, read: (...texts: string[]) => readonly Piece[] | null): Computed => ({
      parameters,
      compute(args) {
        const pieces = read(...args.map(argumentText));
        return [pieces === null ? MISTAKE : { kind: "opaque", pieces }];
      },
    });
    switch (name) {
      case "eval":
        return reading("Java", (java) => [this.css.java(at, java)]);
      case "value":
        return reading("path, [suffix], [prefix]", (path, suffix = "", prefix = "") => {
          const target = this.resolve(path, at);
          return target && [prefix, { java: target.java }, suffix];
        });
      case "resourceUrl":
        return reading("path", (path) => {
          const url = resourceUrl(path, at, this.resolve, this.css);
          return url === null ? null : ["url(", url, ")"];
        });
    }
    return undefined;
  }
}
