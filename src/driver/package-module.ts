/** From a compiled module to its output folder. It needs no source, so a shard or the cache can hold what it takes. */

import { join } from "node:path";
import { renderReport } from "../backend/report-page.ts";
import { SourceFile } from "../diagnostics/source-file.ts";
import type { Generation } from "../generators/generation.ts";
import { link } from "../link/link.ts";
import { compilationMappings } from "../link/mappings.ts";
import { precompress } from "../link/precompress.ts";
import { type OutputFile, writeFolder } from "../link/write-output.ts";
import type { PackagedModule, Property } from "../modules/module.ts";
import { type Decision, mapDecision, resultsOf } from "../modules/permutations.ts";
import { removeIfSealed, reportOf, writeSealed } from "./companion-files.ts";
import type { OutputOptions } from "./debug-files.ts";
import { planDebugFiles, withMapUrls, writeDebugFiles, writeUnpublished } from "./debug-files.ts";
import { chooseLinker, hasLinker } from "./module-linkers.ts";
import type { OpenModule } from "./open-module.ts";
import type { Permutation } from "./options.ts";
import { publicCopies } from "./public-copies.ts";
import type { Unfinished } from "./variants.ts";
import { finishScripts } from "./variants.ts";

export interface CompiledModule<Script = Unfinished> {
  readonly module: PackagedModule;
  readonly decision: Decision<Script>;
  /** The public files. */
  readonly copies: readonly OutputFile[];
  readonly generated: readonly OutputFile[];
  readonly unpublished: Generation["unpublished"];
}

/** Plain data, with no path of this machine. */
export function compiledModule<Script>(
  { module, classpath, generators: { generation } }: OpenModule,
  decision: Decision<Script>,
  out = "www",
): CompiledModule<Script> {
  const { name, outputName, scripts, stylesheets, isGwt2 } = module;
  const file = new SourceFile("", "");
  const plain = ({ restrictions, provider, ...others }: Property): Property => ({
    ...others,
    restrictions: restrictions.map((each) => ({ ...each, file })),
    provider: provider && { ...provider, file },
  });
  const properties = new Map([...module.properties].map(([name, property]) => [name, plain(property)]));
  const configuration = new Map(
    [...module.configuration].map(([name, setting]) => [name, { ...setting, setAt: null }]),
  );
  const linkers = module.linkers.map(({ job }) => ({ job }));
  const relinked = (node: Decision<Script>): Decision<Script> =>
    node.kind === "result"
      ? node
      : {
          kind: "choice",
          property: properties.get(node.property.name) as Property,
          branches: new Map([...node.branches].map(([value, branch]) => [value, relinked(branch)])),
        };
  return {
    module: { name, outputName, scripts, stylesheets, isGwt2, properties, configuration, linkers },
    decision: relinked(decision),
    copies: [...publicCopies(module, classpath, out)].map(([path, resource]) => ({ path, content: resource.read() })),
    generated: [...generation.resources].map(([path, content]) => ({ path, content })),
    unpublished: generation.unpublished,
  };
}

export async function packageModule(whole: CompiledModule, options: OutputOptions): Promise<Permutation[]> {
  const { module, copies, generated, unpublished } = whole;
  const selection = finishScripts(whole.decision, module);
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
  const made = [...generated.filter(({ path }) => !scripts.some((file) => file.path === path)), ...scripts];
  const taken = new Set(made.map(({ path }) => path));
  const files = [...copies.filter(({ path }) => !taken.has(path)), ...made];
  await writeFolder(folder, hasLinker(module, "precompress") ? precompress(files, module) : files);
  await writeDebugFiles(linked, compiled, module, options);
  writeUnpublished(unpublished, module, options);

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
