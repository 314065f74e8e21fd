/** Packs a module's compiled programs into the files that a page loads. None of them defines a global. */

import type { RawSourceMap } from "source-map";
import { LOAD_FRAGMENTS, SHARED } from "../backend/fragments/split.ts";
import { strongNameOf } from "../files/digests.ts";
import type { Module } from "../modules/module.ts";
import { type Decision, mapDecision, resultsOf } from "../modules/permutations.ts";
import { bootstrapCall, CLASSIC_SCRIPT } from "./bootstrap.ts";
import { fragmentLoader } from "./fragment-loader.ts";
import type { OutputFile } from "./write-output.ts";

export type Linker = keyof typeof FORMS | "single";

interface CompiledCode {
  /** Statements in which `$wnd`, `$doc` and `$moduleBase` are free. They can stand in a `script` element as they are. */
  readonly code: string;
  readonly map: RawSourceMap | null;
}

export interface CompiledProgram extends CompiledCode {
  readonly fragments?: readonly CompiledCode[];
}

export interface Linked {
  /** The bootstrap script comes last. */
  readonly files: readonly OutputFile[];
  /** The file that holds each program. */
  readonly fileOf: ReadonlyMap<CompiledProgram, OutputFile>;
  /** The files of each program's fragments, by their numbers. */
  readonly fragmentsOf: ReadonlyMap<CompiledProgram, readonly OutputFile[]>;
}

const opening = (...more: string[]) => `function(${["$wnd,$doc,$moduleBase", ...more]}){\n`;
const OPEN = opening();
const CLOSE = "}";

/** How a linker that gives each program a file of its own wraps it, and how the bootstrap script loads that. */
const FORMS = {
  script: {
    extension: ".cache.js",
    before: "document.currentScript.gwtcDefine(",
    after: ");\n",
    load: CLASSIC_SCRIPT.load,
  },
  iframe: {
    extension: ".cache.html",
    before: '<!doctype html><meta charset="utf-8"><script>frameElement.gwtcDefine(',
    after: ");\n",
    load: '(path, loadByElement) => loadByElement("iframe", path)',
  },
  esm: {
    extension: ".cache.js",
    before: "export default ",
    after: "\n",
    load: "async (path) => (await import(new URL(path, import.meta.url).href)).default",
  },
} as const;

export async function link(
  module: Module,
  decision: Decision<CompiledProgram>,
  linker: Linker,
  minify: boolean,
): Promise<Linked> {
  const path = `${module.outputName}.nocache.js`;
  const programs = [...resultsOf(decision).keys()];
  if (linker === "single") return linkSingle(module, decision, programs, path, minify);

  const files = new Map<string, OutputFile>();
  const fileOf = new Map<CompiledProgram, OutputFile>();
  const fragmentsOf = new Map<CompiledProgram, OutputFile[]>();
  // Permutations may have a fragment in common.
  const add = (made: [OutputFile, ...OutputFile[]]) => {
    for (const file of made) files.set(file.path, file);
    return made[0];
  };
  // A frame loads its fragments as scripts, so that they run with its built-in objects.
  const fragmentForm = linker === "esm" ? "esm" : "script";
  for (const program of programs) {
    const fragments = (program.fragments ?? []).map((each) =>
      add(codeFiles(each, fragmentForm, opening(SHARED), CLOSE)),
    );
    const paths = fragments.map((file) => file.path);
    const [open, close] =
      fragments.length === 0
        ? [OPEN, CLOSE]
        : [`${await fragmentLoader(paths, fragmentForm)},${opening(LOAD_FRAGMENTS)}`, `${CLOSE})`];
    fragmentsOf.set(program, fragments);
    fileOf.set(program, add(codeFiles(program, linker, open, close)));
  }
  const paths = mapDecision(decision, (program) => fileOf.get(program)?.path ?? "");
  const { load } = FORMS[linker];
  const content =
    linker === "esm"
      ? `export default ${await bootstrapCall(module, paths, { scriptUrl: "import.meta.url", nonce: '""', load }, minify)}\n`
      : `${await bootstrapCall(module, paths, { ...CLASSIC_SCRIPT, load }, minify)}\n`;
  return { files: [...files.values(), { path, content }], fileOf, fragmentsOf };
}

/** The file of a program or a fragment, then its source map if it has one. `open` is one line. */
function codeFiles(
  program: CompiledCode,
  linker: keyof typeof FORMS,
  open: string,
  close: string,
): [OutputFile, ...OutputFile[]] {
  const { extension, before, after } = FORMS[linker];
  const inHtml = linker === "iframe";
  const script = before + open + program.code + close + after;
  const path = strongNameOf(script, JSON.stringify(program.map)) + extension;
  const end = inHtml ? "</script>\n" : "";
  if (program.map === null) return [{ path, content: script + end }];
  const map = sourceMapOf(path, [{ line: 1, map: program.map }]);
  return [{ path, content: `${script}//# sourceMappingURL=${map.path}\n${end}` }, map];
}

async function linkSingle(
  module: Module,
  decision: Decision<CompiledProgram>,
  programs: readonly CompiledProgram[],
  path: string,
  minify: boolean,
): Promise<Linked> {
  // The bootstrap takes the permutation's name from what follows the index.
  const indices = mapDecision(decision, (program) => `${programs.indexOf(program)} ${strongNameOf(program.code)}`);
  const start = await bootstrapCall(
    module,
    indices,
    { ...CLASSIC_SCRIPT, load: "(index) => $programs[parseInt(index)]" },
    minify,
  );
  let content = `(function($programs){${start}})([`;
  const sections: { line: number; map: RawSourceMap }[] = [];
  for (const { code, map } of programs) {
    content += OPEN;
    if (map !== null) sections.push({ line: content.split("\n").length - 1, map });
    content += `${code}${CLOSE},`;
  }
  content += "]);\n";
  const maps = sections.length === 0 ? [] : [sourceMapOf(path, sections)];
  for (const map of maps) content += `//# sourceMappingURL=${encodeURIComponent(map.path)}\n`;
  const file = { path, content };
  return {
    files: [...maps, file],
    fileOf: new Map(programs.map((program) => [program, file])),
    fragmentsOf: new Map(),
  };
}

/** The map of a file in which each program begins at the start of a line, counted from 0. */
function sourceMapOf(file: string, sections: readonly { line: number; map: RawSourceMap }[]): OutputFile {
  const maps = sections.map(({ line, map }) => ({ offset: { line, column: 0 }, map }));
  const [only] = maps;
  const whole =
    only !== undefined && maps.length === 1
      ? { ...only.map, file, mappings: ";".repeat(only.offset.line) + only.map.mappings }
      : { version: 3, file, sections: maps };
  return { path: `${file}.map`, content: JSON.stringify(whole) };
}
