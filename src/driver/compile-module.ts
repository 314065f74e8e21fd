/** The stages from a module's name to its output folder. */

import type { EntryOpener } from "../modules/kept-entries.ts";
import type { Module } from "../modules/module.ts";
import { MODULE_SUFFIX } from "../modules/module.ts";
import type { Decision } from "../modules/permutations.ts";
import { BuildRecord } from "./build-record.ts";
import type { Compilation } from "./compilation.ts";
import { PermutationCompiler } from "./compile-permutations.ts";
import { checkDebugOptions, planDebugFiles } from "./debug-files.ts";
import { checkGenFolder, keepGeneratedSources } from "./gen-folder.ts";
import { checkLinkers, chooseLinker } from "./module-linkers.ts";
import { logicalName, openClasspath } from "./open-classpath.ts";
import { findEntry, type OpenModule, openModule } from "./open-module.ts";
import type { ModuleOptions, Permutation } from "./options.ts";
import type { CompiledModule } from "./package-module.ts";
import { compiledModule, packageModule } from "./package-module.ts";
import { checkStrictJsni, checkStrictProviders } from "./strict-mode.ts";
import type { Unfinished } from "./variants.ts";
import { finishScripts } from "./variants.ts";

export function openNamedModule(
  options: ModuleOptions & { readonly jars?: EntryOpener },
  compilation: Compilation,
): OpenModule | null {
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
  const { cacheDir, gen, validateOnly, shard } = options;
  const isRecorded = cacheDir !== undefined && gen === undefined && !validateOnly && shard === undefined;
  const record = isRecorded
    ? new BuildRecord<CompiledModule>(cacheDir, logicalName(options.module, MODULE_SUFFIX, options), options)
    : undefined;
  let whole = compilation.measure("cache", () => record?.restore(compilation.report));
  if (!whole) {
    const opened = openNamedModule({ ...options, jars: record }, compilation);
    const compiled = opened && (await compileScripts(opened, options, compilation));
    if (validateOnly && !compilation.failed) return [];
    if (!compiled || compilation.failed) return null;
    if (shard !== undefined)
      return (await import("./shards.ts")).writeShard(compiled.module, compiled.digest, shard, options);
    const result = compiled.module as CompiledModule;
    if (!opened.generators.readsElsewhere)
      compilation.measure("cache", () => record?.save(result, compilation.diagnostics));
    whole = result;
  }
  const permutations = await packageModule(whole, options);
  compilation.lap("package");
  return permutations;
}

/** Null after errors. Only in a shard are some of the scripts null. */
async function compileScripts(opened: OpenModule, options: ModuleOptions, compilation: Compilation) {
  const { report } = compilation;
  const { files, program, generators } = opened;
  const module = await generators.withProviders();
  if (module === null) return generators.finish().then(() => null);
  checkLinkers(module, options.linker, report);
  const entry = options.validateOnly && module.entryPoints.length === 0 ? null : findEntry(opened, report);
  const compiler = entry && new PermutationCompiler(opened, entry, report);
  const decision = await (compiler?.compileAll(options) ?? Promise.resolve(null)).finally(() => generators.finish());
  const { generation } = generators;
  checkDebugOptions(module, generation, options, report);
  // Also after errors, which may be in these very files.
  keepGeneratedSources(generation, options);
  program.checkUnreached([...files.keys()]);
  program.saveCache();
  if (options.linker === "esm") {
    checkStrictJsni(program, report);
    if (decision !== null && !compilation.failed)
      checkStrictProviders(
        module,
        options.shard ? decision : finishScripts(decision as Decision<Unfinished>, module),
        report,
      );
  }
  if (compiler === null || decision === null || options.validateOnly || compilation.failed) return null;
  return {
    module: compiledModule({ ...opened, module }, decision, options.out),
    digest: `${compiler.digest} ${generation.constants}`,
  };
}
