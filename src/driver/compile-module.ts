/** The stages from a module's name to its output folder. */

import { join } from "node:path";
import { renderReport } from "../backend/report-page.ts";
import type { Generation } from "../generators/generation.ts";
import { link } from "../link/link.ts";
import { compilationMappings } from "../link/mappings.ts";
import { precompress } from "../link/precompress.ts";
import { type OutputFile, writeFolder } from "../link/write-output.ts";
import type { Classpath } from "../modules/classpath.ts";
import type { Module } from "../modules/module.ts";
import { MODULE_SUFFIX } from "../modules/module.ts";
import { type Decision, mapDecision, resultsOf } from "../modules/permutations.ts";
import { removeIfSealed, reportOf, writeSealed } from "./companion-files.ts";
import type { Compilation } from "./compilation.ts";
import { PermutationCompiler } from "./compile-permutations.ts";
import { checkDebugOptions, planDebugFiles, withMapUrls, writeDebugFiles, writeUnpublished } from "./debug-files.ts";
import { checkGenFolder, keepGeneratedSources } from "./gen-folder.ts";
import { checkLinkers, chooseLinker, hasLinker } from "./module-linkers.ts";
import { logicalName, openClasspath } from "./open-classpath.ts";
import { findEntry, type OpenModule, openModule } from "./open-module.ts";
import type { ModuleOptions, Permutation } from "./options.ts";
import { publicCopies } from "./public-copies.ts";
import { checkStrictJsni, checkStrictProviders } from "./strict-mode.ts";
import type { SelectedScript } from "./variants.ts";

export function openNamedModule(options: ModuleOptions, compilation: Compilation): OpenModule | null {
  const name = logicalName(options.module, MODULE_SUFFIX, options);
  const optionsFor = (module: Module) => {
    const { symbolMaps, sourceMaps, sources } = planDebugFiles(module, options);
    const splitsCode = options.codeSplitting !== false && chooseLinker(module, options.linker) !== "single";
    return { splitsCode, symbols: symbolMaps, sourceMaps: options.sourceMaps || sourceMaps || sources };
  };
  const settings = { ...options, cacheName: name, optionsFor };
  return openModule(name, openClasspath(options, compilation.report), settings, compilation);
}

export async function compileModule(options: ModuleOptions, compilation: Compilation): Promise<Permutation[] | null> {
  checkGenFolder(options);
  const opened = openNamedModule(options, compilation);
  if (opened === null) return null;
  const { report } = compilation;
  const { classpath, files, program, generators } = opened;
  const module = await generators.withProviders();
  if (module === null) return generators.finish().then(() => null);
  checkLinkers(module, options.linker, report);
  const entry = options.validateOnly && module.entryPoints.length === 0 ? null : findEntry(opened, report);
  const compiler = entry && new PermutationCompiler(opened, entry, report);
  const decision = await (compiler?.compileAll() ?? Promise.resolve(null)).finally(() => generators.finish());
  const { generation } = generators;
  checkDebugOptions(module, generation, options, report);
  // Also after errors, which may be in these very files.
  keepGeneratedSources(generation, options);
  program.checkUnreached([...files.keys()]);
  program.saveCache();
  if (options.linker === "esm") {
    checkStrictJsni(program, report);
    if (decision !== null) checkStrictProviders(module, decision, report);
  }
  if (options.validateOnly && !compilation.failed) return [];
  if (decision === null || compilation.failed) return null;

  const permutations = await writeModule(module, classpath, decision, generation, options);
  compilation.lap("package");
  return permutations;
}

async function writeModule(
  module: Module,
  classpath: Classpath,
  selection: Decision<SelectedScript>,
  generation: Generation,
  options: ModuleOptions,
): Promise<Permutation[]> {
  const { out = "www", style = "obf", sourceMaps = false } = options;
  const linker = chooseLinker(module, options.linker);
  const folder = join(out, module.outputName);
  const linked = await link(module, selection, linker, style === "obf", sourceMaps);
  const decision = mapDecision(selection, (script) => script.variant?.of ?? script);
  const compiled = [...resultsOf(decision)].map(([script, values]) => ({
    script,
    properties: Object.fromEntries([...values].map(([name, set]) => [name, [...set]])),
  }));
  const namesMaps = planDebugFiles(module, options).sourceMaps && !sourceMaps;
  const scripts = namesMaps ? withMapUrls(linked, compiled, module) : [...linked.files];
  if (module.isGwt2 && linker !== "single")
    scripts.unshift(compilationMappings(mapDecision(decision, (script) => linked.fileOf.get(script)?.path ?? "")));
  const resources = publicCopies(module, classpath, out);
  const generated = [...generation.resources].map(([path, content]): OutputFile => ({ path, content }));
  const made = [...generated.filter(({ path }) => !scripts.some((file) => file.path === path)), ...scripts];
  for (const { path } of made) resources.delete(path);
  const copies = [...resources].map(([path, resource]): OutputFile => ({ path, content: resource.read() }));
  const files = [...copies, ...made];
  await writeFolder(folder, hasLinker(module, "precompress") ? precompress(files, module) : files);
  await writeDebugFiles(linked, compiled, module, options);
  writeUnpublished(generation, module, options);

  const results = compiled.map(({ script: generated, properties }) => {
    const file = linked.fileOf.get(generated);
    const fragments = (linked.fragmentsOf.get(generated) ?? []).map(({ path, content }, number) => ({
      name: generated.fragments[number]?.name ?? "",
      path: join(folder, path),
      script: String(content),
    }));
    return {
      generated,
      permutation: { properties, path: join(folder, file?.path ?? ""), script: String(file?.content), fragments },
    };
  });
  const sections = results.flatMap(({ generated: { report, fragments }, permutation: { properties } }) => {
    const title = Object.entries(properties).map(([name, values]) => `${name}=${values.join(",")}`);
    const parts = fragments.flatMap(({ name, report }) => (report === null ? [] : { name, report }));
    return report === null ? [] : { title: title.join(" ") || module.name, report, fragments: parts };
  });
  if (sections.length > 0) writeSealed(reportOf(folder), renderReport(module.name, sections));
  else removeIfSealed(reportOf(folder));
  return results.map(({ permutation }) => permutation);
}
