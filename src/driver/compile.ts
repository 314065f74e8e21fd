/** gwtc's public interface. */
import { Compilation } from "./compilation.ts";
import { compileMain } from "./compile-main.ts";
import type { CompileResult, MainOptions, ModuleOptions } from "./options.ts";

export type { Message } from "../diagnostics/render.ts";
export type { CommonOptions, CompileResult, MainOptions, ModuleOptions, Permutation } from "./options.ts";

/**
 * Compiles a module, or a class with a `main` method. Faults of the input come back as messages, and leave any earlier
 * output as it was; the promise is rejected only by a bug in gwtc.
 */
export function compile(options: ModuleOptions | MainOptions): Promise<CompileResult> {
  const compilation = new Compilation();
  return compilation.run(async () => {
    if (!("module" in options)) return compileMain(options, compilation);
    // A `main` program need not wait for the XML parser and the linkers to load.
    const { compileModule } = await import("./compile-module.ts");
    return compileModule(options, compilation);
  });
}
