/** Compiles one permutation from the IR to the text of a script. The same input gives the same bytes. */
import type { RawSourceMap } from "source-map";
import type { ProgramInput } from "../ir/program.ts";
import { optimize } from "../optimizer/optimize.ts";
import { Program } from "../optimizer/program.ts";
import { emitProgram } from "./emit.ts";
import { arrow, call, statement } from "./estree.ts";
import { declarePageVariables } from "./jsni.ts";
import type { Style } from "./names.ts";
import { Output } from "./output.ts";
import { print } from "./print.ts";
import { type SizeReport, sizeReportOf } from "./report.ts";
import { sourceMapOf } from "./source-map.ts";

export interface GenerateOptions {
  /** Prune only. */
  readonly draft: boolean;
  readonly style: Style;
  readonly sourceMap: boolean;
  readonly report: boolean;
  /**
   * `main` gives a whole script for Node or a page. `module` gives the body of a sloppy-mode function in which `$wnd`,
   * `$doc` and `$moduleBase` are free.
   */
  readonly target: "main" | "module";
  /** Failed casts and array stores have messages even if the program does not look at them. */
  readonly failureMessages?: boolean;
  /** Check the IR after every pass. */
  readonly verify?: boolean;
  /** Told of each stage when it is done, for benchmarks. */
  readonly onStage?: (stage: "optimize" | "emit" | "print") => void;
}

export interface GeneratedScript {
  /** ASCII, with a final line break. */
  readonly code: string;
  /** Its sources are paths under their classpath entries, and it holds none of their text. */
  readonly map: RawSourceMap | null;
  /** `renderReport` makes a page of it. */
  readonly report: SizeReport | null;
}

/** Null if a class or a binding had errors, which their sources have reported. */
export async function generateScript(input: ProgramInput, options: GenerateOptions): Promise<GeneratedScript | null> {
  // Frames with shortened names say nothing, and capturing them makes every exception slow.
  const hasFrames = options.draft || options.style !== "obf";
  const inMain = hasFrames ? "print" : "printWithoutFrames";
  const inModule = hasFrames ? "printAndRaise" : "raise";
  const program = new Program(input, options.target === "main" ? inMain : inModule);
  program.describesFailures = options.draft || options.failureMessages === true;
  const reach = optimize(program, options);
  if (reach === null) return null;
  options.onStage?.("optimize");
  const out = new Output(program, reach, options.style, options.sourceMap || options.report);
  const body = emitProgram(out);
  if (program.hasErrors) return null;
  if (options.target === "main") body.unshift(...declarePageVariables(out));
  options.onStage?.("emit");
  // The minifier shortens only the names of a function.
  const needsScope = options.target === "main" || options.style === "obf";
  const printed = await print(needsScope ? [statement(call(arrow([], body)))] : body, out);
  options.onStage?.("print");
  return {
    code: printed.code,
    map: options.sourceMap ? sourceMapOf(printed.stretches, out.origins) : null,
    report: options.report ? sizeReportOf(printed, out.origins, reach) : null,
  };
}
