/** The maps, sources and generators' files that GWT writes for servers and tools, outside the module's folder. */
import { join } from "node:path";
import type { GeneratedCode, GeneratedScript } from "../backend/generate.ts";
import { type Report, warningAt } from "../diagnostics/diagnostic.ts";
import { writeFile } from "../files/write-file.ts";
import type { Generation } from "../generators/generation.ts";
import type { Linked } from "../link/link.ts";
import { symbolMap } from "../link/symbol-map.ts";
import { type OutputFile, writeFolder } from "../link/write-output.ts";
import type { PackagedModule } from "../modules/module.ts";
import { compiledValues } from "../modules/properties.ts";
import { hasLinker } from "./module-linkers.ts";
import type { ModuleOptions, Permutation } from "./options.ts";

export interface DebugPlan {
  readonly symbolMaps: boolean;
  readonly sourceMaps: boolean;
  readonly sources: boolean;
}

export type OutputOptions = Pick<
  ModuleOptions,
  "out" | "style" | "linker" | "sourceMaps" | "deploy" | "extra" | "saveSource" | "saveSourceOutput"
>;

export interface Compiled {
  readonly script: GeneratedScript;
  readonly properties: Permutation["properties"];
}

/** Maps take time, so they are made only where something asks for them. */
export function planDebugFiles(module: PackagedModule, options: OutputOptions): DebugPlan {
  const isOn = (name: string) => [module.properties.get(name) ?? []].flat().flatMap(compiledValues).includes("true");
  const writesMaps = hasLinker(module, "symbolMaps");
  const sourceMaps = writesMaps && isOn("compiler.useSourceMaps");
  const isAskedFor = sourceMaps || isOn("compiler.useSymbolMaps") || (options.deploy ?? options.extra) !== undefined;
  const sources = options.saveSource === true && (options.saveSourceOutput ?? options.extra) !== undefined;
  return { symbolMaps: writesMaps && isAskedFor, sourceMaps, sources };
}

export function checkDebugOptions(
  module: PackagedModule,
  generation: Generation,
  options: OutputOptions,
  report: Report,
): void {
  const { symbolMaps, sources } = planDebugFiles(module, options);
  const idle = (message: string, ...hints: string[]) => report(warningAt(null, 0, message, ...hints));
  const hasFiles = symbolMaps || generation.unpublished.size > 0;
  if (!hasFiles && (options.deploy !== undefined || (options.extra !== undefined && !sources)))
    idle("the module has nothing for --deploy or --extra", 'for symbol maps, write <add-linker name="symbolMaps"/>');
  if (options.saveSource && !sources) idle("--save-source needs --extra or --save-source-output");
  if (!options.saveSource && options.saveSourceOutput !== undefined) idle("--save-source-output needs --save-source");
}

function filesOf(script: GeneratedScript): GeneratedCode[] {
  return [script, ...script.fragments];
}

function linkedFilesOf(script: GeneratedScript, linked: Linked): OutputFile[] {
  return [linked.fileOf.get(script) ?? [], linked.fragmentsOf.get(script) ?? []].flat();
}

/** The linker's files, where each script names its map as `includeSourceMapUrl` says. */
export function withMapUrls(linked: Linked, compiled: readonly Compiled[], module: PackagedModule): OutputFile[] {
  const [setting = ""] = module.configuration.get("includeSourceMapUrl")?.values ?? [];
  if (/^(false|)$/i.test(setting)) return [...linked.files];
  const template = /^true$/i.test(setting) ? "__HASH___sourceMap__FRAGMENT__.json" : setting.replace(/\s/g, "%20");
  const urls = new Map<string, string>();
  for (const { script } of compiled) {
    for (const [number, { path }] of linkedFilesOf(script, linked).entries()) {
      const parts = { __HASH__: linked.nameOf.get(script), __FRAGMENT__: number, __MODULE__: module.outputName };
      urls.set(
        path,
        Object.entries(parts).reduce((url, [mark, part]) => url.replaceAll(mark, () => `${part}`), template),
      );
    }
  }
  return linked.files.map(({ path, content }) => {
    const url = path.endsWith(".js") ? urls.get(path) : undefined;
    return { path, content: url === undefined ? content : `${content}//# sourceMappingURL=${url}\n` };
  });
}

function deployFolder({ out = "www", deploy = join(out, "WEB-INF/deploy") }: OutputOptions): string {
  return deploy;
}

export function writeUnpublished(
  unpublished: Generation["unpublished"],
  module: PackagedModule,
  options: OutputOptions,
): void {
  for (const [path, { content, isDeployed }] of unpublished) {
    const folders = [options.extra ?? [], isDeployed ? deployFolder(options) : []].flat();
    for (const folder of folders) writeFile(join(folder, module.outputName, path), content);
  }
}

export async function writeDebugFiles(
  linked: Linked,
  compiled: readonly Compiled[],
  module: PackagedModule,
  options: OutputOptions,
): Promise<void> {
  const { extra, saveSourceOutput = extra } = options;
  const deploy = deployFolder(options);
  const plan = planDebugFiles(module, options);
  const embedsSources = module.configuration.get("compiler.embedSourceMaps")?.values[0]?.toLowerCase() === "true";
  if (plan.symbolMaps) {
    const files = compiled.flatMap(({ script, properties }, number): OutputFile[] => {
      const name = linked.nameOf.get(script);
      const symbols = filesOf(script).map(({ symbols = [] }) => symbols);
      const maps = (plan.sourceMaps ? linkedFilesOf(script, linked) : []).map(({ path }, fragment) => ({
        path: `${name}_sourceMap${fragment}.json`,
        content: JSON.stringify(linked.mapOf.get(path), (key, value) =>
          key !== "sourcesContent" || embedsSources ? value : undefined,
        ),
      }));
      return [{ path: `${name}.symbolMap`, content: symbolMap(number, properties, symbols) }, ...maps];
    });
    for (const folder of new Set([deploy, extra ?? deploy]))
      await writeFolder(join(folder, module.outputName, "symbolMaps"), files);
  }
  if (plan.sources && saveSourceOutput !== undefined) {
    const texts = compiled
      .flatMap(({ script }) => filesOf(script))
      .flatMap(
        ({ map }) => map?.sources.map((path, index) => [path, map.sourcesContent?.[index] ?? ""] as const) ?? [],
      );
    const files = [...new Map(texts)].flatMap(([path, content]) =>
      content !== "" && path.endsWith(".java") ? { path, content } : [],
    );
    await writeFolder(join(saveSourceOutput, module.outputName, "src"), files);
  }
}
