/** `gwtc compile`. */

import { type Command, InvalidArgumentError, Option } from "commander";
import { LINKERS, STYLES } from "../driver/choices.ts";
import type { MainOptions, ModuleOptions, ShardChoice } from "../driver/options.ts";
import type { Linker } from "../link/link.ts";
import { ExitStatus } from "./exit-status.ts";
import { addNeedlessFlags, isGiven } from "./given-options.ts";
import { printMessages, printSizes } from "./print-result.ts";
import { addSharedOptions, choiceOption, defaultModules, type SharedFlags, surroundingsOf } from "./shared-options.ts";

export type PropertyValues = Readonly<Record<string, readonly string[]>>;

interface CompileFlags extends SharedFlags {
  readonly main?: string;
  readonly out?: string;
  readonly gen?: string;
  readonly property?: PropertyValues;
  readonly linker?: Linker;
}

const OWN_PASSES = "gwtc has its own passes";
const FRAGMENTS = "each split point has a fragment, and one more holds what they share";
const ONE_REPORT = "--report has one form";

/** Scripts for GWT's compiler give these. */
const COMPILER_FLAGS = {
  "--tree-logger": "messages go to the terminal",
  "--work-dir <dir>": "it works in memory, and --cache-dir says where the cache is",
  "--incremental": "each compile reuses what has not changed",
  "--xcheck-casts": "--checks says which checks are compiled",
  "--xclass-metadata": "only the class names that a program can ask for are compiled",
  "--xclosure-formatted-output": "the output is minified already",
  "--xfragment-count <n>": FRAGMENTS,
  "--xfragment-merge <n>": FRAGMENTS,
  "--xcheck-for-updates": "gwtc never looks for updates",
  "--xmethod-name-display-mode <mode>": "--style pretty and --source-maps give functions their Java names",
  "--xnamespace <kind>": "the output defines no globals",
  "--xcluster-functions": OWN_PASSES,
  "--xremove-duplicate-functions": OWN_PASSES,
  "--xinline-literal-parameters": OWN_PASSES,
  "--xoptimize-dataflow": OWN_PASSES,
  "--xordinalize-enums": OWN_PASSES,
  "--xgenerate-on-shards": "generators run once for all permutations",
  "--xcompiler-metrics": "--log-level trace shows times",
  "--xsoyc-html-only": ONE_REPORT,
  "--xdetailed-soyc": ONE_REPORT,
  "--xenable-json-soyc": ONE_REPORT,
};

export function addCompileCommand(program: Command): void {
  const command = program
    .command("compile")
    .description("compile modules for a page, or a class with a main method into one script")
    .argument("[module...]", "names of modules, such as com.example.cal.Calendar (default: the project's only one)")
    .option("--main <class>", "compile this class instead of a module")
    .option("--out <path>", "the folder for modules (default: www), or the script for --main")
    .option("--shard <k/n>", "compile the k-th of n shares of the permutations, for gwtc link", parseShard);
  addOutputOptions(command);
  addNegations(addSharedOptions(command)).action(async (modules: string[], flags: CompileFlags) => {
    const requests = await requestsOf(command, modules, flags);
    const { compile } = await import("../driver/compile.ts");
    for (const request of requests) {
      const result = await compile({ ...request, ...(await surroundingsOf(flags)) });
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
    .addOption(choiceOption("--linker <linker>", "how a page loads the module (default: script)", LINKERS))
    .addOption(propertyOption())
    .option("--strict", "fail on errors in sources that nothing reaches")
    .addOption(new Option("--code-splitting").hideHelp())
    .option("--no-code-splitting", "put the code of split points into the first script")
    .option("--source-maps", "write a .map beside each script")
    .option("--report", "write a page that shows what the bytes are for")
    .option("--gen <dir>", "keep the Java source that generators make")
    .option("--deploy <dir>", "the folder for symbol maps (default: WEB-INF/deploy in the output)")
    .option("--extra <dir>", "a folder for a copy of those, for generators' private files, and for --save-source")
    .option("--save-source", "write the Java that the source maps name")
    .option("--save-source-output <dir>", "a folder for that, in the place of --extra")
    .option("--validate-only", "report errors, and write nothing")
    .addOption(new Option("--no-validate-only").hideHelp())
    .option("--workers <n>", "the most threads for permutations (default: the cores)", parseCount)
    .addOption(choiceOption("--optimize <level>", "", [..."0123456789"]).hideHelp())
    .hook("preAction", () => {
      // GWT's levels bound its rounds of optimizing. gwtc's end by themselves, so only 0 is special.
      if (command.getOptionValue("optimize") === "0") command.setOptionValue("draft", true);
      if (command.getOptionValue("validateOnly")) warnOfUnwritten(command);
    });
  addNeedlessFlags(command, COMPILER_FLAGS);
}

/** Not refused, since a script may add `--validate-only` to the flags of its usual compile. */
function warnOfUnwritten(command: Command): void {
  const ignored = ["out", "source-maps", "report", "deploy", "extra", "save-source", "save-source-output"]
    .map((name) => new Option(`--${name}`))
    .filter((option) => isGiven(command, option.attributeName()) && command.getOptionValue(option.attributeName()));
  for (const { long } of ignored)
    process.stderr.write(`gwtc: ${long} has no meaning with --validate-only: nothing is written\n`);
}

/** GWT has `-nodraftCompile` and the like. They undo an earlier flag, or a default in package.json. */
export function addNegations(command: Command): Command {
  for (const name of ["draft", "report", "ea", "strict", "exports", "save-source"])
    command.addOption(new Option(`--no-${name}`).hideHelp());
  return command;
}

async function requestsOf(
  command: Command,
  modules: readonly string[],
  flags: CompileFlags,
): Promise<(ModuleOptions | MainOptions)[]> {
  const { main, property, ...rest } = flags;
  if (modules.length > 0 || main === undefined) {
    if (isGiven(command, "main")) command.error("error: give either modules or --main, not both");
    const names = modules.length > 0 ? modules : await defaultModules(command, flags, true);
    return names.map((module) => ({ ...rest, module, properties: property }));
  }
  for (const name of [
    "linker",
    "property",
    "gen",
    "deploy",
    "extra",
    "save-source",
    "save-source-output",
    "validate-only",
    "shard",
  ])
    if (isGiven(command, new Option(`--${name}`).attributeName()))
      command.error(`error: --${name} is for modules, and has no meaning with --main`);
  // An `out` in package.json that stands beside no `main` is the folder for modules.
  const hasOut = isGiven(command, "out") || command.getOptionValueSource("main") === "config";
  if (!hasOut || flags.out === undefined) command.error("error: --main needs --out <file.js>");
  return [{ ...rest, main }];
}

export function propertyOption(): Option {
  const description = "compile only these values of a property, or set a configuration property; repeatable";
  return new Option("--property <name=values>", description).argParser(addProperty);
}

function addProperty(setting: string, earlier: PropertyValues = {}): PropertyValues {
  const [, name, list] = /^\s*([^=\s]+)\s*=(.*[^\s,].*)$/.exec(setting) ?? [];
  if (name === undefined || list === undefined) throw new InvalidArgumentError("Write it as name=value1,value2.");
  const before = Object.hasOwn(earlier, name) ? (earlier[name] ?? []) : [];
  return { ...earlier, [name]: [...before, ...list.split(",").flatMap((value) => value.trim() || [])] };
}

function parseCount(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("It must be a positive whole number.");
  return Number(text);
}

function parseShard(text: string): ShardChoice {
  const [number = 0, count = 0] = /^(\d{1,4})\/(\d{1,4})$/.exec(text)?.slice(1).map(Number) ?? [];
  if (number < 1 || number > count) throw new InvalidArgumentError("Write it as k/n, with k from 1 to n.");
  return { number, count };
}
