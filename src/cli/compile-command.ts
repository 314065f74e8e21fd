/** `gwtc compile`. */

import { type Command, InvalidArgumentError, Option } from "commander";
import { LINKERS, type MainOptions, type ModuleOptions, STYLES } from "../driver/options.ts";
import type { Linker } from "../link/link.ts";
import { splitList } from "../modules/split-list.ts";
import { ExitStatus } from "./exit-status.ts";
import { printMessages, printSizes } from "./print-result.ts";
import { addSharedOptions, cacheDirOf, choiceOption, type SharedFlags } from "./shared-options.ts";

export type PropertyValues = Readonly<Record<string, readonly string[]>>;

interface CompileFlags extends SharedFlags {
  readonly main?: string;
  readonly out?: string;
  readonly gen?: string;
  readonly property?: PropertyValues;
  readonly linker: Linker;
}

export function addCompileCommand(program: Command): void {
  const command = program
    .command("compile")
    .description("compile modules for a page, or a class with a main method into one script")
    .argument("[module...]", "names of modules, such as com.example.cal.Calendar")
    .option("--main <class>", "compile this class instead of a module")
    .option("--out <path>", "the folder for modules (default: www), or the script for --main");
  addOutputOptions(command);
  addSharedOptions(command).action(async (modules: string[], flags: CompileFlags) => {
    const requests = requestsOf(command, modules, flags);
    const { compile } = await import("../driver/compile.ts");
    for (const request of requests) {
      const result = await compile({ ...request, cacheDir: cacheDirOf(flags) });
      printMessages(result, flags);
      printSizes(result, flags);
      if (!result.ok) process.exitCode = ExitStatus.failed;
    }
  });
}

/** The options that shape a module's output, which `war` has too. */
export function addOutputOptions(command: Command): void {
  command
    .addOption(choiceOption("--style <style>", "names in the output", STYLES, { obfuscated: "obf" }).default("obf"))
    .addOption(choiceOption("--linker <linker>", "how a page loads the module", LINKERS).default("script"))
    .addOption(propertyOption())
    .option("--strict", "fail on errors in sources that nothing reaches")
    .option("--source-maps", "write a .map beside each script")
    .option("--report", "write a page that shows what the bytes are for")
    .option("--gen <dir>", "keep the Java source that generators make")
    .addOption(new Option("--workers <n>").argParser(parseCount).hideHelp());
}

function requestsOf(
  command: Command,
  modules: readonly string[],
  flags: CompileFlags,
): (ModuleOptions | MainOptions)[] {
  const { main, property, ...rest } = flags;
  if (modules.length > 0) {
    if (command.getOptionValueSource("main") === "cli") command.error("error: give either modules or --main, not both");
    return modules.map((module) => ({ ...rest, module, properties: property }));
  }
  if (main === undefined) return command.error("error: name a module, or a class with --main");
  // An `out` in package.json that stands beside no `main` is the folder for modules.
  const hasOut = command.getOptionValueSource("out") === "cli" || command.getOptionValueSource("main") === "config";
  if (!hasOut || flags.out === undefined) command.error("error: --main needs --out <file.js>");
  return [{ ...rest, main }];
}

export function propertyOption(): Option {
  const description = "compile only these values of a property; repeatable";
  return new Option("--property <name=values>", description).argParser(addProperty);
}

function addProperty(setting: string, earlier: PropertyValues = {}): PropertyValues {
  const [, name, list] = /^\s*([^=\s]+)\s*=(.*[^\s,].*)$/.exec(setting) ?? [];
  if (name === undefined || list === undefined) throw new InvalidArgumentError("Write it as name=value1,value2.");
  const before = Object.hasOwn(earlier, name) ? (earlier[name] ?? []) : [];
  return { ...earlier, [name]: [...before, ...splitList(list)] };
}

function parseCount(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("It must be a positive whole number.");
  return Number(text);
}
