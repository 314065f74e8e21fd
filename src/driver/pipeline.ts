/** Runs one compile on the current thread. */
import { Compilation } from "./compilation.ts";
import { compileMain } from "./compile-main.ts";
import type { CompileResult, MainOptions, ModuleOptions } from "./options.ts";

export function runPipeline(options: ModuleOptions | MainOptions): Promise<CompileResult> {
  const compilation = new Compilation();
  return compilation.run(async () => {
    if (!("module" in options)) return compileMain(options, compilation);
    // A `main` program need not wait for the XML parser and the linkers to load.
    const { compileModule } = await import("./compile-module.ts");
    return compileModule(options, compilation);
  });
}
