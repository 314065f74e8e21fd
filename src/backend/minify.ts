/** Minifies a printed script, and carries the origins of its text over. */
import type { Output } from "./output.ts";
import { escapeUnsafe, type Printed, type Stretch } from "./print.ts";

/** The minifier makes a row of `if`s one nested expression, and V8 cannot parse some thousand levels. */
const LONGEST_NESTED_CHAIN = 1000;

export async function minify(plain: Printed, { tracksOrigins, longestChain }: Output): Promise<Printed> {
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
  return escapeUnsafe({ code, stretches: tracksOrigins ? await followMap(map, plain, code) : [] });
}

async function followMap(map: string, plain: Printed, code: string): Promise<Stretch[]> {
  const { SourceMapConsumer } = await import("source-map");
  const [before, after] = [lineStarts(plain.code), lineStarts(code)];
  const stretches: Stretch[] = [];
  await SourceMapConsumer.with(map, null, (consumer) => {
    consumer.eachMapping(({ generatedLine, generatedColumn, source, originalLine, originalColumn }) => {
      if (source === null) return;
      const origin = stretchAt(plain.stretches, (before[originalLine - 1] ?? 0) + originalColumn)?.origin ?? null;
      if (origin !== stretches.at(-1)?.origin)
        stretches.push({ offset: (after[generatedLine - 1] ?? 0) + generatedColumn, origin });
    });
  });
  return stretches;
}

function lineStarts(code: string): number[] {
  return [0, ...Array.from(code.matchAll(/\n/g), ({ index }) => index + 1)];
}

export function stretchAt(stretches: readonly Stretch[], offset: number): Stretch | undefined {
  let [low, high] = [0, stretches.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((stretches[middle] as Stretch).offset <= offset) low = middle + 1;
    else high = middle;
  }
  return stretches[low - 1];
}
