/** `gwtc lib`. */

import type { Command } from "commander";
import { STYLES } from "../driver/choices.ts";
import { cacheFoldersOf } from "./cache-folder.ts";
import { ExitStatus } from "./exit-status.ts";
import { isGiven } from "./given-options.ts";
import { printMessages, printSizes } from "./print-result.ts";
import type { SharedFlags } from "./shared-options.ts";
import { addSharedOptions, choiceOption } from "./shared-options.ts";

export function addLibCommand(program: Command): void {
  const command = program
    .command("lib")
    .description("compile classes into an npm package with TypeScript's types")
    .argument("<names...>", "classes and packages, such as shop.Basket or shop.pricing")
    .requiredOption("--out <folder>", "for index.js, index.d.ts and, if it has none, package.json")
    .addOption(choiceOption("--style <style>", "names in the output", STYLES).default("obf"))
    .option("--strict", "fail where a member needs what is missing, instead of leaving it out")
    .option("--source-maps", "write index.js.map")
    .option("--report", "write a page that shows what the bytes are for");
  addSharedOptions(command).action(async (classes: string[], flags: SharedFlags) => {
    for (const name of ["semantics", "exports"])
      if (isGiven(command, name)) command.error(`error: --${name} has no meaning for a library`);
    const { compile } = await import("../driver/compile.ts");
    const result = await compile({ ...flags, classes, ...cacheFoldersOf(flags) });
    printMessages(result, flags);
    printSizes(result, flags);
    if (!result.ok) process.exitCode = ExitStatus.failed;
  });
}
