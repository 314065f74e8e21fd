/** The stages from a module's name to its output folder. */
import { join } from "node:path";
import type { GeneratedScript } from "../backend/generate.ts";
import { link } from "../backend/linkers/link.ts";
import { type OutputFile, writeFile, writeFolder } from "../backend/linkers/write-output.ts";
import { renderReport } from "../backend/report-page.ts";
import type { Generation } from "../generators/generation.ts";
import type { Classpath } from "../modules/classpath.ts";
import { MODULE_SUFFIX } from "../modules/load-module.ts";
import type { Module } from "../modules/module.ts";
import { publicFiles } from "../modules/module-files.ts";
import { type Decision, resultsOf } from "../modules/permutations.ts";
import type { Compilation } from "./compilation.ts";
import { PermutationCompiler } from "./compile-permutations.ts";
import { logicalName, openClasspath } from "./open-classpath.ts";
import { findEntry, openModule } from "./open-module.ts";
import type { ModuleOptions, Permutation } from "./options.ts";
import { checkStrictMode } from "./strict-mode.ts";

export async function compileModule(options: ModuleOptions, compilation: Compilation): Promise<Permutation[] | null> {
  const { report } = compilation;
  const name = logicalName(options.module, MODULE_SUFFIX, options);
  const opened = openModule(name, openClasspath(options, report), options, compilation);
  if (opened === null) return null;
  const { module, classpath, files, program, generators } = opened;
  const entry = findEntry(opened, report);
  const decision = entry === null ? null : await new PermutationCompiler(opened, entry, report).compileAll();
  const { generation } = generators;
  // Also after errors, which may be in these very files.
  if (options.gen !== undefined)
    for (const [path, source] of generation.sources) writeFile(join(options.gen, path), source);
  program.checkUnreached([...files.keys()]);
  if (options.linker === "esm") checkStrictMode(program, report);
  if (decision === null || compilation.failed) return null;

  const permutations = await writeModule(module, classpath, decision, generation, options);
  compilation.lap("link");
  return permutations;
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
