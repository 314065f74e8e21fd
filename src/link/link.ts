/** Packs a module's compiled programs into the files that a page loads. None of them defines a global. */

import type { RawSourceMap } from "source-map";
import { LOAD_FRAGMENTS, SHARED } from "../backend/fragments/split.ts";
import { strongNameOf } from "../files/digests.ts";
import type { PackagedModule } from "../modules/module.ts";
import { type Decision, mapDecision, resultsOf } from "../modules/permutations.ts";
import { bootstrapCall, CLASSIC_SCRIPT } from "./bootstrap.ts";
import { fragmentLoader } from "./fragment-loader.ts";
import { importer } from "./importer.ts";
import type { OutputFile } from "./write-output.ts";

export type Linker = keyof typeof FORMS | "single";

interface CompiledCode {
  /** Statements in which `$wnd`, `$doc` and `$moduleBase` are free. They can stand in a `script` element as they are. */
  readonly code: string;
  readonly map: RawSourceMap | null;
}

export interface CompiledProgram extends CompiledCode {
  readonly fragments?: readonly CompiledCode[];
  /** Declares the npm packages that it uses, in one line. Only the linker `esm` can. */
  readonly imports?: string;
  /** It is another program, which reads this index from the document's property `Symbol.for(VARIANT + module)`. */
  readonly variant?: { readonly of: CompiledProgram; readonly index: number };
}

export const VARIANT = "gwtc variant of ";

export interface Linked {
  /** The bootstrap script comes last. */
  readonly files: readonly OutputFile[];
  /** The file that holds each program. */
  readonly fileOf: ReadonlyMap<CompiledProgram, OutputFile>;
  /** The files of each program's fragments, by their numbers. */
  readonly fragmentsOf: ReadonlyMap<CompiledProgram, readonly OutputFile[]>;
  /** What `GWT.getPermutationStrongName()` gives in each program. */
  readonly nameOf: ReadonlyMap<CompiledProgram, string>;
  /** The source map of each file that has one, by the file's path. */
  readonly mapOf: ReadonlyMap<string, object>;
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
  },
} as const;

export async function link(
  module: PackagedModule,
  decision: Decision<CompiledProgram>,
  linker: Linker,
  minify: boolean,
  publishesMaps = true,
): Promise<Linked> {
  const path = `${module.outputName}.nocache.js`;
  const programs = [...new Set([...resultsOf(decision).keys()].map(wholeOf))];
  const maps = new SourceMaps(publishesMaps);
  if (linker === "single") return linkSingle(module, decision, programs, path, minify, maps);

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
      add(codeFiles({ ...each, imports: program.imports }, fragmentForm, opening(SHARED), CLOSE, maps)),
    );
    const paths = fragments.map((file) => file.path);
    const [open, close] =
      fragments.length === 0
        ? [OPEN, CLOSE]
        : [`${await fragmentLoader(paths, fragmentForm)},${opening(LOAD_FRAGMENTS)}`, `${CLOSE})`];
    fragmentsOf.set(program, fragments);
    fileOf.set(program, add(codeFiles(program, linker, open, close, maps)));
  }
  const paths = mapDecision(decision, (program) => `${fileOf.get(wholeOf(program))?.path}${variantMark(program)}`);
  const plainLoad = linker === "esm" ? importer([...fileOf.values()].map((file) => file.path)) : FORMS[linker].load;
  const load = withVariants(plainLoad, module, decision);
  const content =
    linker === "esm"
      ? `export default ${await bootstrapCall(module, paths, { scriptUrl: "import.meta.url", nonce: '""', load, isPortable: true }, minify)}\n`
      : `${await bootstrapCall(module, paths, { ...CLASSIC_SCRIPT, load }, minify)}\n`;
  const nameOf = new Map([...fileOf].map(([program, file]) => [program, file.path.replace(/\..*/, "")]));
  return { files: [...files.values(), { path, content }], fileOf, fragmentsOf, nameOf, mapOf: maps.byPath };
}

function wholeOf(program: CompiledProgram): CompiledProgram {
  return program.variant?.of ?? program;
}

function variantMark({ variant }: CompiledProgram): string {
  return variant === undefined ? "" : `#${variant.index}`;
}

/** Makes `load` take the mark off a permutation, and leave it for the program. */
function withVariants(load: string, { outputName }: PackagedModule, decision: Decision<CompiledProgram>): string {
  if ([...resultsOf(decision).keys()].every(({ variant }) => variant === undefined)) return load;
  return `(marked, loadByElement) => {
    const [path, variant] = marked.split("#");
    document[Symbol.for(${JSON.stringify(VARIANT + outputName)})] = variant;
    return (${load})(path, loadByElement);
  }`;
}

/** The file of a program or a fragment, then its source map if it has one. `open` is one line. */
function codeFiles(
  program: CompiledProgram,
  linker: keyof typeof FORMS,
  open: string,
  close: string,
  maps: SourceMaps,
): [OutputFile, ...OutputFile[]] {
  const { extension, before, after } = FORMS[linker];
  const inHtml = linker === "iframe";
  const script = (program.imports ?? "") + before + open + program.code + close + after;
  const path = strongNameOf(script, JSON.stringify(program.map)) + extension;
  const end = inHtml ? "</script>\n" : "";
  const [map] = maps.add(path, program.map === null ? [] : [{ line: 1, map: program.map }]);
  if (map === undefined) return [{ path, content: script + end }];
  return [{ path, content: `${script}//# sourceMappingURL=${map.path}\n${end}` }, map];
}

async function linkSingle(
  module: PackagedModule,
  decision: Decision<CompiledProgram>,
  programs: readonly CompiledProgram[],
  path: string,
  minify: boolean,
  sourceMaps: SourceMaps,
): Promise<Linked> {
  // The bootstrap takes the permutation's name from what follows the index.
  const indices = mapDecision(
    decision,
    (program) => `${programs.indexOf(wholeOf(program))} ${strongNameOf(program.code)}${variantMark(program)}`,
  );
  const start = await bootstrapCall(
    module,
    indices,
    { ...CLASSIC_SCRIPT, load: withVariants("(index) => $programs[parseInt(index)]", module, decision) },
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
  const maps = sourceMaps.add(path, sections);
  for (const map of maps) content += `//# sourceMappingURL=${encodeURIComponent(map.path)}\n`;
  const file = { path, content };
  return {
    files: [...maps, file],
    fileOf: new Map(programs.map((program) => [program, file])),
    fragmentsOf: new Map(),
    nameOf: new Map(programs.map((program) => [program, strongNameOf(program.code)])),
    mapOf: sourceMaps.byPath,
  };
}

class SourceMaps {
  readonly byPath = new Map<string, object>();

  constructor(private readonly arePublished: boolean) {}

  /** For a file in which each program begins at the start of a line, counted from 0. Gives the map's file, if it has one. */
  add(file: string, sections: readonly { line: number; map: RawSourceMap }[]): OutputFile[] {
    const maps = sections.map(({ line, map }) => ({ offset: { line, column: 0 }, map }));
    const [first] = maps;
    if (first === undefined) return [];
    const whole =
      maps.length === 1
        ? { ...first.map, file, mappings: ";".repeat(first.offset.line) + first.map.mappings }
        : { version: 3, file, sections: maps };
    this.byPath.set(file, whole);
    return this.arePublished ? [{ path: `${file}.map`, content: JSON.stringify(whole) }] : [];
  }
}
