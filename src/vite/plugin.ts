/**
 * `gwtc/vite`. All the Java files that a project imports become one library, so that they share their objects and their
 * static fields. Each file is a small module that exports from it.
 */

import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Plugin, ViteDevServer } from "vite";
import { renderText, withLibrariesCounted } from "../diagnostics/render.ts";
import { compile } from "../driver/compile.ts";
import type { CompileResult, LibraryOptions } from "../driver/options.ts";
import { pathWithin } from "../files/paths.ts";
import { javaImportsIn, placeOf } from "./java-imports.ts";
import { reexports, writeTypeFiles } from "./type-files.ts";

/** Relative paths start at Vite's root. `classes` are exported besides those that are imported. */
export type Options = Partial<Omit<LibraryOptions, "out" | "report" | "sourceMaps">>;

const NO_INPUT = /\.(?:[cm]?[jt]sx?|vue|svelte|css|html)$|[/\\](?:\.|node_modules[/\\])/;

export default function gwtc(options: Options = {}): Plugin {
  const files = new Set<string>();
  let [root, library, isBuild] = ["", "", false];
  let server: ViteDevServer | undefined;
  let classpath: string[] = [];
  let compiled: Promise<CompileResult> | null = null;

  function compileAll(): Promise<CompileResult> {
    const places = [...files].filter((file) => existsSync(file)).map(placeOf);
    classpath = [
      ...new Set([
        ...(options.classpath ?? []).map((entry) => resolve(root, entry)),
        ...places.map((each) => each.root),
      ]),
    ];
    server?.watcher.add(classpath);
    return compile({
      draft: !isBuild,
      style: isBuild ? "obf" : "pretty",
      cacheDir: join(root, "node_modules/.cache/gwtc"),
      ...options,
      classpath,
      classes: [...places.map(({ className }) => className).sort(), ...(options.classes ?? [])],
      sourceMaps: true,
    });
  }

  function reload(): void {
    compiled = null;
    for (const { moduleGraph, hot } of Object.values(server?.environments ?? {})) {
      for (const id of [library, ...files]) {
        const module = moduleGraph.getModuleById(id);
        if (module !== undefined) moduleGraph.invalidateModule(module);
      }
      hot.send({ type: "full-reload" });
    }
  }

  const isInput = (path: string) =>
    classpath.some((entry) => {
      const within = pathWithin(entry, path);
      return within !== null && !NO_INPUT.test(`/${within}`);
    });
  const onDisk = (source: string) => classpath.map((entry) => join(entry, source)).find((path) => existsSync(path));

  const plugin: Plugin = {
    name: "gwtc",
    enforce: "pre",
    config: () =>
      ({
        // A build bundles each worker apart, with none of the page's plugins.
        worker: {
          plugins: () => [{ name: "gwtc:worker", enforce: "pre", resolveId: plugin.resolveId, load: plugin.load }],
        },
        // Vitest cannot see which Java files an imported one uses. The first two are its own defaults.
        test: { forceRerunTriggers: ["**/package.json", "**/{vitest,vite}.config.*", "**/*.java"] },
      }) as object,
    configResolved(config) {
      [root, library, isBuild] = [config.root, `${config.root}/.gwtc/library.js`, config.command === "build"];
    },
    configureServer(started) {
      server = started;
    },
    async buildStart() {
      for (const { specifier, importer } of javaImportsIn(root, !isBuild)) {
        const found = await this.resolve(specifier, importer);
        if (found !== null && existsSync(found.id)) files.add(found.id);
      }
    },
    watchChange(path) {
      if (isInput(path)) reload();
    },
    resolveId(id) {
      return id === library || id === "/.gwtc/library.js" ? library : null;
    },
    async load(id) {
      if (id !== library && !id.endsWith(".java")) return null;
      if (id !== library && !files.has(id)) {
        if (isBuild && compiled !== null)
          this.error(
            `gwtc has not foreseen the import of ${id}: import it by a plain string, in a script under ${root}`,
          );
        files.add(id);
        if (compiled !== null) reload();
      }
      compiled ??= compileAll();
      const { messages, permutations } = await compiled;
      const [made] = permutations;
      const errors = messages.filter(({ severity }) => severity === "error");
      const map = JSON.parse(made?.map ?? '{"sources":[]}') as { sources: string[]; mappings: string };
      const read = [
        ...map.sources.flatMap((source) => onDisk(source) ?? []),
        ...errors.flatMap(({ path }) => (path && existsSync(path) ? resolve(path) : [])),
      ];
      // The server has its own watcher, and would take each of these for an import.
      if (isBuild) for (const path of [...read, ...classpath]) this.addWatchFile(path);
      if (made === undefined) {
        const { path, line, column } = errors[0] ?? {};
        const loc = path && line ? { file: resolve(path), line, column: column ?? 1 } : undefined;
        return this.error({
          message: errors.map((each) => renderText(each, false)).join(""),
          id: loc?.file ?? id,
          loc,
          stack: "",
        });
      }
      const nameOf = (file: string) => made.names?.[placeOf(file).className] ?? "";
      if (id !== library) return reexports(id, nameOf(id), library);
      for (const warning of withLibrariesCounted(messages)) this.warn(renderText(warning, false).trim());
      writeTypeFiles(
        library,
        made.declarations ?? "",
        new Map([...files].filter((file) => existsSync(file)).map((file) => [file, nameOf(file)])),
      );
      return { code: made.script, map: { ...map, sources: map.sources.map((source) => onDisk(source) ?? source) } };
    },
  };
  return plugin;
}
