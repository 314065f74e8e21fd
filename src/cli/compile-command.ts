/** `gwtc compile`. */

import { type Command, InvalidArgumentError, Option } from "commander";
import { LINKERS, type MainOptions, type ModuleOptions, STYLES } from "../driver/options.ts";
import type { Linker } from "../link/link.ts";
import { splitList } from "../modules/split-list.ts";
import { ExitStatus } from "./exit-status.ts";
import { addNeedlessFlags, isGiven } from "./given-options.ts";
import { printMessages, printSizes } from "./print-result.ts";
import { addSharedOptions, cacheDirOf, choiceOption, moduleOf, type SharedFlags } from "./shared-options.ts";

export type PropertyValues = Readonly<Record<string, readonly string[]>>;

interface CompileFlags extends SharedFlags {
  readonly main?: string;
  readonly out?: string;
  readonly gen?: string;
  readonly property?: PropertyValues;
  readonly linker: Linker;
}

/** Scripts for GWT's compiler give these. */
const COMPILER_FLAGS = {
  "--tree-logger": "messages go to the terminal",
  "--work-dir <dir>": "it works in memory, and --cache-dir says where the cache is",
  "--deploy <dir>": "a server needs nothing but the module's folder",
  "--extra <dir>": "--report, --source-maps and --gen say what else to write",
  "--incremental": "each compile reuses what has not changed",
  "--optimize <level>": "it optimizes fully, unless --draft is given",
};

export function addCompileCommand(program: Command): void {
  const command = program
    .command("compile")
    .description("compile modules for a page, or a class with a main method into one script")
    .argument("[module...]", "names of modules, such as com.example.cal.Calendar (default: the project's only one)")
    .option("--main <class>", "compile this class instead of a module")
    .option("--out <path>", "the folder for modules (default: www), or the script for --main");
  addOutputOptions(command);
  addSharedOptions(command).action(async (modules: string[], flags: CompileFlags) => {
    const requests = await requestsOf(command, modules, flags);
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
  addNeedlessFlags(command, COMPILER_FLAGS);
}

async function requestsOf(
  command: Command,
  modules: readonly string[],
  flags: CompileFlags,
): Promise<(ModuleOptions | MainOptions)[]> {
  const { main, property, ...rest } = flags;
  if (modules.length > 0 || main === undefined) {
    if (isGiven(command, "main")) command.error("error: give either modules or --main, not both");
    const names = modules.length > 0 ? modules : [await moduleOf(command, undefined, flags)];
    return names.map((module) => ({ ...rest, module, properties: property }));
  }
  for (const name of ["linker", "property", "gen"])
    if (isGiven(command, name)) command.error(`error: --${name} is for modules, and has no meaning with --main`);
  // An `out` in package.json that stands beside no `main` is the folder for modules.
  const hasOut = isGiven(command, "out") || command.getOptionValueSource("main") === "config";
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
