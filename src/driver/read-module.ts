/** Reads a module's XML and lists its source path. A development build takes both from the last one while they hold. */

import { interned } from "../collections/interned.ts";
import { type Answer, Questions, stillHold } from "../collections/questions.ts";
import type { Diagnostic, Report } from "../diagnostics/diagnostic.ts";
import type { Classpath, Resource } from "../modules/classpath.ts";
import { loadModule, type Overrides } from "../modules/load-module.ts";
import type { Module } from "../modules/module.ts";
import { sourceFiles } from "../modules/module-files.ts";
import { warnOfLibraryCopies } from "./open-classpath.ts";
import type { OpenOptions } from "./open-module.ts";

export interface ReadModule {
  readonly module: Module;
  /** The source path. */
  readonly files: ReadonlyMap<string, Resource>;
  readonly sourcePaths: readonly string[];
}

interface Kept {
  readonly result: ReadModule | null;
  readonly answers: readonly Answer<"file">[];
  readonly diagnostics: readonly Diagnostic[];
}

/** A classpath stays the same object while its listings do, and serves one module with one set of options. */
const kept = new WeakMap<Classpath, Kept>();

/** Null after reported errors. */
export function readModule(
  name: string,
  classpath: Classpath,
  options: OpenOptions,
  report: Report,
): ReadModule | null {
  const contents = options.memory?.contents;
  if (contents === undefined) return read(name, classpath, classpath, options, report);
  const oracle = (_: "file", path: string) => contents.digestOf(classpath.find(path) as Resource);
  const earlier = kept.get(classpath);
  // The hints of an error may come from any file.
  if (!earlier?.result || !stillHold(earlier.answers, oracle)) kept.delete(classpath);
  const { result, diagnostics } = interned(kept, classpath, () => {
    const questions = new Questions(oracle);
    const noting = classpath.readingWith((file) => {
      questions.note("file", file.path);
      return contents.read(file);
    });
    const diagnostics: Diagnostic[] = [];
    const result = read(name, noting, classpath, options, (diagnostic) => diagnostics.push(diagnostic));
    return { result, answers: questions.answers, diagnostics };
  });
  for (const diagnostic of diagnostics) report(diagnostic);
  return result;
}

function read(
  name: string,
  forXml: Classpath,
  classpath: Classpath,
  options: OpenOptions,
  report: Report,
): ReadModule | null {
  const defaults: Overrides = options.superDevMode && classpath.gwtUser !== null ? { superdevmode: ["on"] } : {};
  const loaded = loadModule(name, forXml, report, options.properties, defaults);
  if (loaded === null) return null;
  const version = classpath.gwtUser?.version;
  const module = {
    ...loaded,
    configuration: version
      ? new Map([["gwt.version", { isMultiValued: false, values: [version], setAt: null }], ...loaded.configuration])
      : loaded.configuration,
    name: options.outputName ?? loaded.name,
    outputName: options.outputName ?? loaded.outputName,
  };
  const files = sourceFiles(module, classpath);
  warnOfLibraryCopies(classpath, files.keys(), report);
  return { module, files, sourcePaths: [...files.keys()] };
}
