/** `gwtc run`. */

import type { Command } from "commander";
import { cacheFoldersOf } from "./cache-folder.ts";
import { ExitStatus } from "./exit-status.ts";
import { printMessages } from "./print-result.ts";
import { addSharedOptions, type SharedFlags } from "./shared-options.ts";

export function addRunCommand(program: Command): void {
  const command = program
    .command("run")
    .description("compile a class with a main method, and run it in Node")
    .argument("<class>", "its name, such as com.example.Main")
    .argument("[args...]", "the program's arguments, after --");
  addSharedOptions(command).action(async (main: string, args: string[], flags: SharedFlags) => {
    const { compile } = await import("../driver/compile.ts");
    const { runScript } = await import("../driver/run-script.ts");
    const result = await compile({ ...flags, main, failureMessages: true, ...cacheFoldersOf(flags) });
    printMessages(result, flags);
    const [compiled] = result.permutations;
    process.exitCode = compiled === undefined ? ExitStatus.failed : await runScript(compiled.script, args);
  });
}
