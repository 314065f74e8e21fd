/** Runs one compile on the current thread. */

import { checkCacheFolder } from "./cache-files.ts";
import { checkOptions } from "./check-options.ts";
import { Compilation } from "./compilation.ts";
import { compileMain } from "./compile-main.ts";
import { sourceLimit } from "./large-thread.ts";
import type { CompileOptions, CompileResult, LibraryOptions, ModuleOptions } from "./options.ts";

export function runPipeline(options: CompileOptions): Promise<CompileResult> {
  const compilation = new Compilation(sourceLimit(), options.onProgress);
  return compilation.run(async () => {
    checkOptions(options);
    // The command line's own choice has a second folder, and may fail without a word.
    if (options.cacheDir !== undefined && options.jarCacheDir === undefined)
      checkCacheFolder(options.cacheDir, compilation.report);
    if (namesClasses(options)) return (await import("./compile-library.ts")).compileLibrary(options, compilation);
    if (!namesModule(options)) return compileMain(options, compilation);
    // A `main` program need not wait for the XML parser and the linkers to load.
    const { compileModule } = await import("./compile-module.ts");
    return compileModule(options, compilation);
  });
}

function namesModule(options: CompileOptions): options is ModuleOptions {
  return "module" in options && options.module !== undefined;
}

function namesClasses(options: CompileOptions): options is LibraryOptions {
  return "classes" in options && options.classes !== undefined;
}
