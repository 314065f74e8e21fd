/** Turns a linked program into the text of a script. The same input gives the same bytes. */

import type * as es from "estree";
import type { RawSourceMap } from "source-map";
import type { Program } from "../analysis/program.ts";
import type { Reach } from "../analysis/reachability.ts";
import { findGate } from "../analysis/split-points.ts";
import { packageOfVariable } from "../ir/packages.ts";
import { emitProgram } from "./emit.ts";
import { arrow, call, declaredBy, statement } from "./estree.ts";
import { emitFragments, SHARED, sharedObject } from "./fragments/split.ts";
import { declarePageVariables } from "./jsni.ts";
import { minify } from "./minify.ts";
import { Names, type Style } from "./names.ts";
import { Output } from "./output.ts";
import { type Printed, print } from "./print.ts";
import { type SizeReport, sizeReportsOf } from "./report.ts";
import { sourceMapOf } from "./source-map.ts";
import { type FunctionSymbol, symbolsOf } from "./symbols.ts";
import { traitsOf } from "./traits.ts";

export interface GenerateOptions {
  readonly style: Style;
  readonly sourceMap: boolean;
  readonly report: boolean;
  readonly symbols?: boolean;
  /**
   * `main` gives a whole script for Node or a page. `module` gives the body of a sloppy-mode function in which `$wnd`,
   * `$doc` and `$moduleBase` are free.
   */
  readonly target: "main" | "module";
  /** Told of each stage when it is done, for benchmarks. */
  readonly onStage?: (stage: "emit" | "print") => void;
}

export interface GeneratedCode {
  /** ASCII, with a final line break. */
  readonly code: string;
  /** Its sources are paths under their classpath entries, and it holds none of their text. */
  readonly map: RawSourceMap | null;
  /** `renderReport` makes a page of it. */
  readonly report: SizeReport | null;
  readonly symbols?: readonly FunctionSymbol[];
  /** A text that has each of its free variables that begin with `$`, and is quicker to search than the code. */
  readonly outerNames?: string;
}

export interface GeneratedFragment extends GeneratedCode {
  /** That of its split point, or `leftovers`. */
  readonly name: string;
}

export interface GeneratedScript extends GeneratedCode {
  /** By their numbers. `fragments/split.ts` names the variables that they and the script then take from the linker. */
  readonly fragments: readonly GeneratedFragment[];
  /** One line that declares the npm packages which it or a fragment uses. Empty if there are none. */
  readonly imports: string;
}

export function importsOf(linkerVariables: Iterable<string>): string {
  const variables = [...linkerVariables].filter((name) => packageOfVariable(name) !== null).sort();
  return variables.map((name) => `import * as ${name} from ${JSON.stringify(packageOfVariable(name))};`).join("");
}

export async function generateScript(
  program: Program,
  reach: Reach,
  options: GenerateOptions,
): Promise<GeneratedScript> {
  const tracksOrigins = options.sourceMap || options.report || options.symbols === true;
  const out = new Output(program, reach, new Names(options.style), traitsOf(program, reach), tracksOrigins);
  out.gate = findGate(program, reach.methods);
  const split = out.gate ? emitFragments(out) : null;
  const [first, ...others] = split?.files ?? [];
  const body = first?.body ?? emitProgram(out).statements;
  if (options.style === "obf") {
    const declared = [body, ...others.map((other) => other.body)].map((each) => each.flatMap(declaredBy));
    out.names.shortenGlobals(declared, split?.shared ?? new Set());
  }
  if (options.target === "main") body.unshift(...declarePageVariables(out));
  options.onStage?.("emit");
  const parts = await printFile(body, null, out, options);
  const printing = others.map((other) => printFile(other.body, sharedObject(out), out, options));
  const files = [parts, ...(await Promise.all(printing))];
  const reports = options.report ? sizeReportsOf(files.flat(), reach) : [];
  const symbols = options.symbols ? await Promise.all(files.flat().map(symbolsOf)) : [];
  const [script, ...fragments] = files.map((file, index) => ({
    code: textOf(file),
    map: options.sourceMap ? sourceMapOf(file) : null,
    report: reports[index] ?? null,
    ...(options.symbols && { symbols: symbols[index] }),
  })) as [GeneratedCode, ...GeneratedCode[]];
  options.onStage?.("print");
  return {
    ...script,
    imports: importsOf(out.linkerVariables),
    fragments: fragments.map((each, index) => ({ ...each, name: others[index]?.name ?? "" })),
  };
}

/** `shared` is what a fragment calls the shared object. */
async function printFile(
  body: es.Statement[],
  shared: es.Identifier | null,
  out: Output,
  { target, style }: GenerateOptions,
): Promise<Printed[]> {
  const printAs = (statements: es.Statement[], indent: string) =>
    print(
      { type: "Program", sourceType: "script", body: statements },
      { indent, depth: 0, tracksOrigins: out.tracksOrigins },
    );
  if (style !== "obf") return printAs(target === "main" ? [statement(call(arrow([], body)))] : body, "  ");
  // The minifier leaves the names of the top level as they are, so the scope is added afterwards.
  const { code, stretches } = await minify(printAs(body, "")[0] ?? { code: "", stretches: [] }, out);
  if (target === "module" && shared === null && body.every((each) => declaredBy(each).length === 0))
    return [{ code, stretches }];
  const [head, tail] = shared ? [`(${shared.name}=>{`, `})(${SHARED});\n`] : ["(()=>{", "})();\n"];
  const inner = code.trimEnd();
  const moved = stretches.map(({ offset, origin }) => ({ offset: offset + head.length, origin }));
  const end = out.tracksOrigins ? [{ offset: head.length + inner.length, origin: null }] : [];
  return [{ code: head + inner + tail, stretches: [...moved, ...end] }];
}

function textOf(parts: readonly Printed[]): string {
  return parts.map(({ code }) => code).join("");
}
