/**
 * Turns the tree into text, minified for the `obf` style. The text is ASCII, and holds nothing that ends a `<script>`
 * element. If asked, it says where each stretch of the text came from.
 */
import escodegen from "escodegen";
import type * as es from "estree";
import { type RawSourceMap, SourceMapConsumer } from "source-map";
import { copyTree } from "./estree.ts";
import type { Output } from "./output.ts";

export interface Printed {
  readonly code: string;
  /** In the order of the text. */
  readonly stretches: readonly Stretch[];
}

/** From this place to the next, the text comes from one place in the source. Lines count from 1, columns from 0. */
export interface Stretch {
  readonly line: number;
  readonly column: number;
  /** Null for text that has no origin. `origin` is an index into `Output.origins`. */
  readonly source: { readonly origin: number; readonly line: number; readonly column: number } | null;
}

/** The minifier makes a row of `if`s one nested expression, and V8 cannot parse some thousand levels. */
const LONGEST_NESTED_CHAIN = 1000;
const NO_ORIGIN = "none";
/** Of `<!--` and `</script`, one character that means the same as an escape, also in a regular expression. */
const UNSAFE = /(?<=<!-)-|(?<=<\/)s(?=cript)|[^\n -~]/gi;

export async function print(body: es.Statement[], out: Output): Promise<Printed> {
  const { tracksOrigins } = out;
  const { style } = out.names;
  const program: es.Program = { type: "Program", sourceType: "script", body };
  const format = { indent: { style: style === "obf" ? "" : "  " }, quotes: "double" };
  const plain = tracksOrigins
    ? await printTracked(program, format)
    : { code: escodegen.generate(program, { format }), stretches: [] };
  return escapeUnsafe(style === "obf" ? await minify(plain, out) : { ...plain, code: `${plain.code}\n` });
}

async function printTracked(program: es.Program, format: escodegen.FormatOptions): Promise<Printed> {
  const start = { line: 1, column: 0 };
  const located = copyTree(
    program,
    () => undefined,
    (node, parent) => {
      node.loc ??= parent?.loc ?? { source: NO_ORIGIN, start, end: start };
    },
  );
  // The declarations of escodegen know neither `sourceMap: true`, which takes each node's own source, nor its result.
  const options = { format, sourceMap: true, sourceMapWithCode: true } as unknown as escodegen.GenerateOptions;
  const result = escodegen.generate(located, options) as unknown as { code: string; map: { toJSON(): RawSourceMap } };
  const stretches = await readMap(result.map.toJSON(), (name, line, column) =>
    name === NO_ORIGIN ? null : { origin: Number(name), line, column },
  );
  return { code: result.code, stretches };
}

async function minify(plain: Printed, { tracksOrigins, longestChain }: Output): Promise<Printed> {
  const { transform } = await import("esbuild");
  const { code, map } = await transform(plain.code, {
    minifyWhitespace: true,
    minifyIdentifiers: true,
    minifySyntax: longestChain <= LONGEST_NESTED_CHAIN,
    target: "es2020",
    legalComments: "none",
    logLevel: "silent",
    sourcemap: tracksOrigins ? "external" : false,
    sourcesContent: false,
    // Strings stay in quotes: a template would hold raw line breaks, which a linker's indentation could change.
    supported: { "template-literal": plain.code.includes("`") },
  });
  if (!tracksOrigins) return { code, stretches: [] };
  const stretches = await readMap(
    JSON.parse(map),
    (_, line, column) => stretchAt(plain.stretches, line, column)?.source ?? null,
  );
  return { code, stretches };
}

function readMap(
  map: RawSourceMap,
  sourceOf: (name: string, line: number, column: number) => Stretch["source"],
): Promise<Stretch[]> {
  return SourceMapConsumer.with(map, null, (consumer) => {
    const stretches: Stretch[] = [];
    consumer.eachMapping(({ generatedLine, generatedColumn, source, originalLine, originalColumn }) => {
      if (source === null) return;
      stretches.push({
        line: generatedLine,
        column: generatedColumn,
        source: sourceOf(source, originalLine, originalColumn),
      });
    });
    return stretches;
  });
}

function stretchAt(stretches: readonly Stretch[], line: number, column: number): Stretch | undefined {
  let [low, high] = [0, stretches.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    const stretch = stretches[middle] as Stretch;
    if (stretch.line < line || (stretch.line === line && stretch.column <= column)) low = middle + 1;
    else high = middle;
  }
  return stretches[low - 1];
}

function escapeOf(character: string): string {
  return character === "\t" ? "\\t" : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** Such characters occur only in strings, regular expressions and names, where `\u` escapes mean the same. */
function escapeUnsafe({ code, stretches }: Printed): Printed {
  const escaped = code.replace(UNSAFE, escapeOf);
  if (escaped.length === code.length) return { code, stretches };
  const matches = code.split("\n").map((line) => [...line.matchAll(UNSAFE)]);
  const shifted = stretches.map((stretch) => {
    const before = matches[stretch.line - 1]?.filter(({ index }) => index < stretch.column) ?? [];
    return {
      ...stretch,
      column: before.reduce((column, [text]) => column + escapeOf(text).length - 1, stretch.column),
    };
  });
  return { code: escaped, stretches: shifted };
}
