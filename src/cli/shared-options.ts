/** The options of every command that compiles. */

import { delimiter } from "node:path";
import { type Command, InvalidArgumentError, Option } from "commander";
import { CHECKS, LIBRARIES, SEMANTICS, SOURCE_LEVELS } from "../driver/choices.ts";
import type { CommonOptions } from "../driver/options.ts";
import { isKnownEncoding } from "../modules/encoding-names.ts";
import type { CacheFolders } from "./cache-folder.ts";
import { cacheFoldersOf } from "./cache-folder.ts";
import { isGiven } from "./given-options.ts";

const LOG_LEVELS = ["error", "warn", "info", "trace", "debug", "spam", "all"] as const;

/** Levels that GWT has. Each stands for the next that gwtc tells apart. */
const SOURCE_ALIASES = {
  "1.5": "5",
  "1.6": "8",
  "1.7": "8",
  "1.8": "8",
  "9": "11",
  "10": "11",
  "1.9": "11",
  "1.10": "11",
  "1.11": "11",
  "1.17": "17",
  "22": "25",
  "23": "25",
  "24": "25",
  auto: "25",
};

export interface SharedFlags extends CommonOptions {
  readonly cache: boolean;
  readonly diagnostics: "text" | "json";
  readonly logLevel: (typeof LOG_LEVELS)[number];
}

/** An option that takes one of some words in any case, or another name for one. */
export function choiceOption(
  flags: string,
  description: string,
  choices: readonly string[],
  aliases: Readonly<Record<string, string>> = {},
): Option {
  return new Option(flags, description).choices(choices).argParser((written) => {
    const word = written.toLowerCase();
    const choice = Object.hasOwn(aliases, word) ? aliases[word] : word;
    if (choice !== undefined && choices.includes(choice)) return choice;
    throw new InvalidArgumentError(`Allowed choices are ${choices.join(", ")}.`);
  });
}

export function classpathOption(): Option {
  const description = `folders and jars, joined by "${delimiter}"; also -cp; repeatable`;
  return new Option("--classpath <entries>", description).argParser(addClasspathEntries);
}

export function addSharedOptions(command: Command): Command {
  // The two options make one list, since their order counts.
  const filtering = (sign: string) => (pattern: string) => {
    command.setOptionValue("exportFilters", [...(command.getOptionValue("exportFilters") ?? []), sign + pattern]);
    return pattern;
  };
  return command
    .addOption(classpathOption())
    .addOption(choiceOption("--library <name>", "the client library (default: gwt-user, if it is there)", LIBRARIES))
    .addOption(choiceOption("--semantics <name>", "whose results to give (default: gwt with gwt-user)", SEMANTICS))
    .addOption(choiceOption("--source <level>", "reject later syntax", SOURCE_LEVELS, SOURCE_ALIASES))
    .option("--encoding <name>", "of Java and XML files, but not in jars (default: UTF-8)", parseEncoding)
    .option("--draft", "only prune; skip the other optimizations")
    .addOption(choiceOption("--checks <mode>", "null, bounds, cast, store and zero checks", CHECKS).default("full"))
    .option("--exports", "give JsInterop's constructors and static members to the page")
    .option("--include-exports <regex>", "export only the members that match; repeatable", filtering("+"))
    .option("--exclude-exports <regex>", "do not export the members that match; repeatable", filtering("-"))
    .option("--reflect <classes>", "keep members for reflection, such as a.B or a.*; repeatable", addItem)
    .option("--resources <pattern>", "put files of the classpath into the output, such as data/**; repeatable", addItem)
    .option("--ea", "compile assert statements")
    .option("--generator-timeout <seconds>", "for each run of a generator on the JVM (default: 300)", parseSeconds)
    .addOption(choiceOption("--diagnostics <format>", "how to print errors", ["text", "json"]).default("text"))
    .addOption(choiceOption("--log-level <level>", "how much to print", LOG_LEVELS).default("info"))
    .option("--cache-dir <dir>", "where to keep work for the next compile (default: node_modules/.cache/gwtc)")
    .option("--no-cache", "neither read nor write the cache")
    .hook("preAction", () => {
      if (command.getOptionValue("exportFilters") && !command.getOptionValue("exports"))
        command.error("error: a filter of exports needs --exports");
      if (isGiven(command, "cache") && isGiven(command, "cacheDir"))
        command.error("error: give either --cache-dir or --no-cache, not both");
    });
}

/** The module that is named, or else the project's only one. */
export async function moduleOf(command: Command, named: string | undefined, flags: CommonOptions): Promise<string> {
  return named ?? (await defaultModules(command, flags, false))[0] ?? "";
}

/** At least one. Only a pom can ask for several. */
export async function defaultModules(command: Command, flags: CommonOptions, takesSeveral: boolean): Promise<string[]> {
  const ofPom: readonly string[] = command.getOptionValue("projectModules") ?? [];
  const choices = (await import("../driver/project-modules.ts")).projectModules(flags, ofPom);
  if (choices.length === 0) command.error("error: name a module: no folder of the classpath has one, and -cp sets it");
  if (choices.length > 1 && !(takesSeveral && ofPom.length > 0))
    command.error(["error: name one of the project's modules", ...choices].join("\n  "));
  return choices;
}

/** The options of a compile that follow from where it runs. */
export async function surroundingsOf(flags: SharedFlags): Promise<CacheFolders & Pick<CommonOptions, "onProgress">> {
  const onProgress = process.stderr.isTTY ? (await import("./progress.ts")).progressLine(flags) : undefined;
  return { ...cacheFoldersOf(flags), onProgress };
}

function addClasspathEntries(entries: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...entries.split(delimiter).filter((entry) => entry !== "")];
}

function addItem(item: string, earlier: readonly string[] = []): string[] {
  return [...earlier, item];
}

function parseEncoding(name: string): string {
  if (!isKnownEncoding(name)) throw new InvalidArgumentError("gwtc cannot read that encoding.");
  return name;
}

export function parseSeconds(text: string): number {
  if (!(Number(text) > 0)) throw new InvalidArgumentError("It must be a positive number.");
  return Number(text);
}
