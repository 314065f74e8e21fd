/** The stages from a module's name to its output folder. */
import { join } from "node:path";
import type { GeneratedScript } from "../backend/generate.ts";
import { link } from "../backend/linkers/link.ts";
import { type OutputFile, writeFile, writeFolder } from "../backend/linkers/write-output.ts";
import { renderReport } from "../backend/report-page.ts";
import { errorAt, type Report, warningAt } from "../diagnostics/diagnostic.ts";
import { findWrittenClass } from "../frontend/declare/written-names.ts";
import type { Generation } from "../generators/generation.ts";
import type { IrClass } from "../ir/nodes.ts";
import type { Classpath } from "../modules/classpath.ts";
import { loadModule, MODULE_SUFFIX } from "../modules/load-module.ts";
import type { Module } from "../modules/module.ts";
import { publicFiles, sourceFiles } from "../modules/module-files.ts";
import { type Decision, resultsOf } from "../modules/permutations.ts";
import { Properties } from "../modules/properties.ts";
import type { Compilation } from "./compilation.ts";
import { compilePermutations } from "./compile-permutations.ts";
import { entryPointOf, moduleEntry } from "./entry-points.ts";
import { JavaProgram } from "./java-program.ts";
import { ModuleGenerators } from "./module-generators.ts";
import { logicalName, openClasspath } from "./open-classpath.ts";
import type { ModuleOptions, Permutation } from "./options.ts";
import { moduleSources } from "./source-paths.ts";
import { checkStrictMode } from "./strict-mode.ts";

export async function compileModule(options: ModuleOptions, compilation: Compilation): Promise<Permutation[] | null> {
  const { report } = compilation;
  const classpath = openClasspath(options, report);
  const loaded = loadModule(logicalName(options.module, MODULE_SUFFIX, options), classpath, report);
  if (loaded === null) return null;
  const module = withSelectedValues(loaded, options, report);
  const files = sourceFiles(module, classpath);
  compilation.lap("modules");

  const program = new JavaProgram(
    moduleSources(module, files, classpath, options.encoding ?? null),
    options,
    compilation,
  );
  for (const [path, { displayPath }] of files) {
    if (program.emulates(path)) report(warningAt(null, 0, `${displayPath} is ignored, since gwtc emulates that class`));
  }
  const entry = findEntry(module, program, report);
  const input = { classes: program.classes, classpath, properties: module.properties, sourcePaths: [...files.keys()] };
  const generators = new ModuleGenerators(
    { ...input, folder: options.gen ?? "generated", report },
    options,
    compilation,
  );
  const decision = entry === null ? null : await compilePermutations(module, program, entry, generators, report);
  const { generation } = generators;
  // Also after errors, which may be in these very files.
  if (options.gen !== undefined)
    for (const [path, source] of generation.sources) writeFile(join(options.gen, path), source);
  program.checkUnreached(input.sourcePaths);
  if (options.linker === "esm") checkStrictMode(program, report);
  if (decision === null || compilation.failed) return null;

  const permutations = await writeModule(module, classpath, decision, generation, options);
  compilation.lap("link");
  return permutations;
}

function withSelectedValues(module: Module, options: ModuleOptions, report: Report): Module {
  const properties = new Properties(report, module.properties);
  for (const [name, values] of Object.entries(options.properties ?? {})) properties.select(null, name, values);
  return { ...module, properties: properties.byName };
}

function findEntry(module: Module, program: JavaProgram, report: Report): IrClass | null {
  if (module.entryPoints.length === 0) {
    const hint = 'add <entry-point class="..."/>, or compile a module that inherits this one';
    report(errorAt(null, 0, `the module ${module.name} has no entry point`, hint));
    return null;
  }
  const entryPoints = module.entryPoints.map(({ className, ...place }) => {
    const symbol = findWrittenClass(className, program.classes);
    if (symbol !== null) return program.isSound(symbol) ? entryPointOf(place, symbol, report) : null;
    const cause = program.sources.explainAbsence(`${className.replaceAll(".", "/")}.java`);
    report(
      errorAt(
        place.file,
        place.offset,
        `the entry point ${className} is not on the source path`,
        ...(cause === null ? [] : [cause]),
      ),
    );
    return null;
  });
  return entryPoints.every((entryPoint) => entryPoint !== null) ? moduleEntry(entryPoints) : null;
}

async function writeModule(
  module: Module,
  classpath: Classpath,
  decision: Decision<GeneratedScript>,
  generation: Generation,
  { out = "www", linker = "script", style = "obf" }: ModuleOptions,
): Promise<Permutation[]> {
  const folder = join(out, module.outputName);
  const linked = await link(module, decision, linker, style === "obf");
  const resources = publicFiles(module, classpath);
  const generated = [...generation.resources].map(([path, content]): OutputFile => ({ path, content }));
  const made = [...generated.filter(({ path }) => !linked.files.some((file) => file.path === path)), ...linked.files];
  for (const { path } of made) resources.delete(path);
  const copies = [...resources].map(([path, resource]): OutputFile => ({ path, content: resource.read() }));
  await writeFolder(folder, [...copies, ...made]);

  const results = [...resultsOf(decision)].map(([generated, values]) => {
    const file = linked.fileOf.get(generated);
    const properties = Object.fromEntries([...values].map(([name, set]) => [name, [...set]]));
    return {
      generated,
      permutation: { properties, path: join(folder, file?.path ?? ""), script: String(file?.content) },
    };
  });
  const sections = results.flatMap(({ generated: { report }, permutation: { properties } }) => {
    const title = Object.entries(properties).map(([name, values]) => `${name}=${values.join(",")}`);
    return report === null ? [] : { title: title.join(" ") || module.name, report };
  });
  if (sections.length > 0) writeFile(`${folder}.report.html`, renderReport(module.name, sections));
  return results.map(({ permutation }) => permutation);
}
