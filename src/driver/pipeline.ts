/** Runs one compile on the current thread. */
import { checkOptions } from "./check-options.ts";
import { Compilation } from "./compilation.ts";
import { compileMain } from "./compile-main.ts";
import type { CompileResult, MainOptions, ModuleOptions } from "./options.ts";
import { roomForSource } from "./roomy-thread.ts";

export function runPipeline(options: ModuleOptions | MainOptions): Promise<CompileResult> {
  const compilation = new Compilation(roomForSource());
  return compilation.run(async () => {
    checkOptions(options);
    if (!namesModule(options)) return compileMain(options, compilation);
    // A `main` program need not wait for the XML parser and the linkers to load.
    const { compileModule } = await import("./compile-module.ts");
    return compileModule(options, compilation);
  });
}

function namesModule(options: ModuleOptions | MainOptions): options is ModuleOptions {
  return "module" in options && options.module !== undefined;
}
