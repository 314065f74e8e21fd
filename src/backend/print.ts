/**
 * Turns a tree into text. The text is ASCII, and holds nothing that ends a `<script>` element. If asked, it says where
 * each stretch of the text came from.
 */

import { EXPRESSIONS_PRECEDENCE, GENERATOR, type Generator, generate, type Options, type State } from "astring";
import type * as es from "estree";
import type { Position } from "../ir/nodes.ts";
import { unicodeEscape } from "../text/unicode-escape.ts";
import type { Origin } from "./output.ts";

/** A script is a list of these. */
export interface Printed {
  readonly code: string;
  /** In the order of the text. What stands before the first has no origin. */
  readonly stretches: readonly Stretch[];
}

/** From this offset to the next, the text comes from one place in the source, or from none. */
export interface Stretch {
  readonly offset: number;
  readonly origin: Origin | null;
}

export interface Layout {
  readonly indent: string;
  /** How deep the node stands, in indents. */
  readonly depth: number;
  readonly tracksOrigins: boolean;
}

declare module "astring" {
  /** It is documented, but missing from the declarations. */
  export const EXPRESSIONS_PRECEDENCE: Readonly<Record<string, number>>;
}

interface PrinterState extends State {
  output: string;
}

type NodePrinter = (this: Generator, node: es.Node, state: PrinterState) => void;

const NOT_PLAIN = /[^\n -~]|<!--|<\/script/i;
/** Of `<!--` and `</script`, one character that means the same as an escape, also in a regular expression. */
const UNSAFE = /(?<=<!-)-|(?<=<\/)s(?=cript)|[^\n -~]/gi;

/** Parentheses end an optional chain, so `(a?.b).c` needs its own. */
const PRECEDENCE = { ...EXPRESSIONS_PRECEDENCE, ChainExpression: EXPRESSIONS_PRECEDENCE.Literal };

const PLAIN: Readonly<Record<string, NodePrinter>> = {
  ...(GENERATOR as unknown as Record<string, NodePrinter>),
  Literal: (node, state) => state.write(textOf(node as es.Literal)),
};

/** Not as JSNI wrote it, which may be with a line continuation, or in octal, or with a needless backslash. */
function textOf(node: es.Literal): string {
  if ("regex" in node) {
    const pattern = node.regex.pattern.replace(/\\([\s\S])/g, (pair, next) => (/[ -~]/.test(next) ? pair : next));
    return `/${pattern}/${node.regex.flags}`;
  }
  if ("bigint" in node) return `${node.bigint}n`;
  if (typeof node.value === "string") return JSON.stringify(node.value);
  return node.value === Infinity ? "1e999" : String(node.value);
}

/** A node that stands for text that is printed already. */
export function verbatim<Node extends es.Statement | es.Property>(printed: Printed): Node {
  return { type: "Verbatim", printed } as unknown as Node;
}

export function print(root: es.Node, { indent, depth, tracksOrigins }: Layout): Printed[] {
  const recorder = new Recorder();
  const options = {
    indent,
    startingIndentLevel: depth,
    generator: tracksOrigins ? Object.assign(Object.create(TRACKING), { recorder }) : PLAIN,
    expressionsPrecedence: PRECEDENCE,
  };
  recorder.finish(generate(root, options as Options));
  return recorder.parts;
}

class Recorder {
  readonly parts: Printed[] = [];
  origin: Origin | null = null;
  #stretches: Stretch[] = [];

  mark(offset: number, origin: Origin | null): void {
    this.origin = origin;
    if (this.#stretches.at(-1)?.offset === offset) this.#stretches.pop();
    if (!isSamePlace(this.#stretches.at(-1)?.origin ?? null, origin)) this.#stretches.push({ offset, origin });
  }

  finish(code: string): void {
    if (code !== "") this.parts.push(escapeUnsafe({ code, stretches: this.#stretches }));
    this.#stretches = [];
  }
}

function isSamePlace(one: Origin | null, other: Origin | null): boolean {
  return isSamePosition(one?.position, other?.position) && one?.owner === other?.owner;
}

/** Not by identity: code that is read from the cache shares other objects than new code does. */
export function isSamePosition(one?: Position | null, other?: Position | null): boolean {
  return one?.column === other?.column && one?.line === other?.line && one?.file === other?.file;
}

type TrackingPrinter = (this: Generator & { recorder: Recorder }, node: es.Node, state: PrinterState) => void;

/** A node without an origin has that of what holds it. */
function tracking(printer: NodePrinter): TrackingPrinter {
  return function (node, state) {
    const { recorder } = this;
    const outer = recorder.origin;
    if (node.origin !== undefined) recorder.mark(state.output.length, node.origin);
    printer.call(this, node, state);
    if (recorder.origin !== outer) recorder.mark(state.output.length, outer);
  };
}

const TRACKING: Readonly<Record<string, TrackingPrinter>> = {
  ...Object.fromEntries(Object.entries(PLAIN).map(([type, printer]) => [type, tracking(printer)])),
  Verbatim(node, state) {
    const { recorder } = this;
    recorder.finish(state.output);
    recorder.parts.push((node as unknown as { printed: Printed }).printed);
    state.output = "";
    recorder.mark(0, recorder.origin);
  },
};

function escapeOf(character: string): string {
  return character === "\t" ? "\\t" : unicodeEscape(character);
}

/** Such characters occur only in strings, regular expressions and names, where `\u` escapes mean the same. */
export function escapeUnsafe(printed: Printed): Printed {
  const { code, stretches } = printed;
  if (!NOT_PLAIN.test(code)) return printed;
  const matches = stretches.length === 0 ? [] : [...code.matchAll(UNSAFE)];
  let [passed, growth] = [0, 0];
  const shifted = stretches.map(({ offset, origin }) => {
    for (let match = matches[passed]; match !== undefined && match.index < offset; match = matches[++passed])
      growth += escapeOf(match[0]).length - 1;
    return { offset: offset + growth, origin };
  });
  return { code: code.replace(UNSAFE, escapeOf), stretches: shifted };
}
