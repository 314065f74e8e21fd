/** Reads a module and sets up all that its permutations share. */

import { join, relative, resolve, sep } from "node:path";
import { once } from "../collections/once.ts";
import { errorAt, type Report, warningAt } from "../diagnostics/diagnostic.ts";
import { sourceRootOf } from "../diagnostics/source-root.ts";
import { sourcePathOf, topLevelNameOf } from "../frontend/declare/class-table.ts";
import { findWrittenClass } from "../frontend/declare/written-names.ts";
import { ClassFacts } from "../generators/class-facts.ts";
import type { IrClass, MethodReference } from "../ir/nodes.ts";
import type { Classpath, Resource } from "../modules/classpath.ts";
import type { Module } from "../modules/module.ts";
import type { Compilation } from "./compilation.ts";
import { entryPointOf, moduleEntry } from "./entry-points.ts";
import { JavaProgram } from "./java-program.ts";
import { ModuleGenerators } from "./module-generators.ts";
import { namingOldGwtUser } from "./old-gwt-user.ts";
import type { ModuleOptions } from "./options.ts";
import type { ProgramOptions } from "./program-options.ts";
import { readModule } from "./read-module.ts";
import { exportingMethods } from "./script-exports.ts";
import { moduleSources } from "./source-paths.ts";

export interface OpenModule {
  readonly module: Module;
  readonly classpath: Classpath;
  /** The source path. */
  readonly files: ReadonlyMap<string, Resource>;
  readonly program: JavaProgram;
  readonly generators: ModuleGenerators;
  /** The methods that give JsInterop's exports to the page, before anything else runs. */
  readonly exporting: () => readonly MethodReference[];
}

export type OpenOptions = ProgramOptions &
  Pick<ModuleOptions, "properties" | "gen"> & {
    /** In place of the module's own, and of its name. */
    readonly outputName?: string;
    /** Sets `superdevmode` to `on`, if the module has that property and the command line does not set it. */
    readonly superDevMode?: boolean;
    /** Those of the options that follow from the module. */
    readonly optionsFor?: (module: Module) => ProgramOptions;
  };

/** Null after reported errors. */
export function openModule(
  name: string,
  classpath: Classpath,
  options: OpenOptions,
  compilation: Compilation,
): OpenModule | null {
  const { report } = compilation;
  compilation.explain = namingOldGwtUser(classpath);
  const read = readModule(name, classpath, options, report);
  if (read === null) return null;
  const { module, files, sourcePaths } = read;
  compilation.lap("modules");

  const program = new JavaProgram(
    moduleSources(module, files, classpath, options.memory?.contents.decodeJava),
    { ...options, ...options.optionsFor?.(module), sourcePaths },
    compilation,
  );
  for (const [path, { displayPath, isInJar }] of files) {
    if (!program.emulates(path)) continue;
    const cause = program.replacements.refused.get(topLevelNameOf(path)) ?? [];
    report({
      ...warningAt(null, 0, `${displayPath} is ignored, since gwtc emulates that class`, ...[cause].flat()),
      isAboutLibrary: isInJar,
    });
  }
  const facts = new ClassFacts(program.classes, options.memory?.units);
  const input = { classes: program.classes, facts, classpath, module, sourcePaths, contents: options.memory?.contents };
  const generators = new ModuleGenerators(
    { ...input, folder: options.gen ?? "generated", report },
    options,
    compilation,
  );
  return {
    module,
    classpath,
    files,
    program,
    generators,
    exporting: once(() => exportingMethods(program, files.keys(), options)),
  };
}

/** The class that runs the module's entry points. Null after reported errors. */
export function findEntry(opened: OpenModule, report: Report): IrClass | null {
  const { module, program } = opened;
  if (module.entryPoints.length === 0 && opened.exporting().length === 0) {
    const hint = 'add <entry-point class="..."/>, or compile a module that inherits this one';
    report(errorAt(null, 0, `the module ${module.name} has no entry point`, hint));
    return null;
  }
  const entryPoints = module.entryPoints.map(({ className, ...place }) => {
    const symbol = findWrittenClass(className, program.classes);
    if (symbol !== null) return program.isSound(symbol) ? entryPointOf(place, symbol, report, module.isGwt2) : null;
    const message = `the entry point ${className} is not on the source path`;
    report(errorAt(place.file, place.offset, message, ...explainMissingEntry(opened, className)));
    return null;
  });
  return entryPoints.every((entryPoint) => entryPoint !== null)
    ? moduleEntry(entryPoints, opened.classpath.gwtUser !== null)
    : null;
}

function explainMissingEntry({ module, classpath, files, program }: OpenModule, className: string): string[] {
  const path = sourcePathOf(className);
  // The module was found from a folder above or below the one in which its packages begin.
  const locations = files.has(path) ? [] : [...files.values()].map(({ displayPath }) => resolve(displayPath));
  const misplaced = locations.find((location) => location.endsWith(join(sep, path)));
  const root = misplaced && sourceRootOf(misplaced, className.replace(/\.[^.]*$/, ""));
  if (root)
    return [
      `put the folder ${relative(".", root) || "."} on the classpath, with -cp; without it the module's name is ${module.name}`,
    ];
  const cause = program.sources.explainAbsence(path);
  if (cause !== null) return [cause];
  const other = classpath.findIgnoringCase(path);
  return other === null ? [] : [`there is ${other.displayPath}, but upper and lower case must match`];
}
