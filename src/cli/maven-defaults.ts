/** Takes defaults for options from the pom.xml of a GWT 2 project. The command line and package.json win. */

import { type Command, InvalidArgumentError } from "commander";
import { InputError } from "../diagnostics/input-error.ts";
import type { Purpose } from "../maven/gwt-project.ts";
import { cacheFoldersOf } from "./cache-folder.ts";
import type { SharedFlags } from "./shared-options.ts";
import { withLongOptions } from "./spellings.ts";

const PURPOSES: Readonly<Record<string, Purpose>> = {
  compile: "client",
  lib: "client",
  serve: "server",
  war: "server",
  test: "test",
};

/** The options that a pom may set. Folders and server settings are those of Maven's own build. */
const FOR_ALL = ["encoding", "exports", "includeExports", "excludeExports", "property"];
const FOR_OUTPUT = [...FOR_ALL, "style", "draft", "ea"];
/** The plugin's settings are those of the application, which a library is not. */
const TAKEN: Readonly<Record<string, readonly string[]>> = { compile: FOR_OUTPUT, war: FOR_OUTPUT, lib: ["encoding"] };

const OF_PROJECT = ["classpath", "moduleTemplates", "folderMappings", "projectModules", "webapp", "serverParts"];

type Setting = readonly [name: string, value: unknown, source: string];

/** It may be called again, and then takes back what the poms gave before. */
export async function applyMavenDefaults(command: Command): Promise<void> {
  const own: readonly Setting[] =
    command.getOptionValue("beforePoms") ??
    [...OF_PROJECT, ...FOR_OUTPUT, "exportFilters"].map((name) => [
      name,
      command.getOptionValue(name),
      command.getOptionValueSource(name) ?? "default",
    ]);
  for (const [name, value, source] of own) command.setOptionValueWithSource(name, value, source);
  const purpose = command.parent?.parent === null ? PURPOSES[command.name()] : undefined;
  const flags = command.opts<SharedFlags & { main?: string; webapp?: string; proxy?: unknown; server?: boolean }>();
  const isOwnChoice = flags.classpath !== undefined || flags.library === "builtin" || flags.main !== undefined;
  if (purpose !== undefined && flags.classpath !== undefined) await applyWrittenTemplates(command, flags.classpath);
  if (purpose === undefined || isOwnChoice) return;
  const { findGwtReactor, foldersOf } = await import("../maven/reactor.ts");
  const reactor = findGwtReactor(".");
  if (reactor === null) return;
  const { askMaven, MavenMissing } = await import("../maven/ask-maven.ts");
  const { gwtProjectOf } = await import("../maven/gwt-project.ts");
  const say = (...lines: readonly string[]) => {
    if (flags.diagnostics !== "json" && flags.logLevel !== "error")
      process.stderr.write(`gwtc: ${lines.join("\n  ")}\n`);
  };
  const project = await askMaven(
    reactor,
    cacheFoldersOf(flags).cacheDir,
    () => say("asking Maven for the classpath"),
    (projects) => gwtProjectOf(projects, foldersOf(reactor), purpose),
  ).catch(async (error) => {
    if (!(error instanceof MavenMissing)) throw error;
    say(`warning: ${error.message}`, ...error.hints);
    await applyWrittenTemplates(command, ["src/main/java"]);
    return null;
  });
  if (project === null) return;

  const set = (name: string, value: unknown) => command.setOptionValueWithSource(name, value, "config");
  set("classpath", project.classpath);
  set("moduleTemplates", project.moduleTemplates);
  set("folderMappings", project.folderMappings);
  set("projectModules", project.modules);
  set("beforePoms", own);
  set("poms", [...reactor.poms.keys()]);
  if (purpose === "server") set("serverParts", project.server);
  if (purpose === "server" && project.webapp !== null && (flags.webapp ?? flags.proxy) === undefined)
    set("webapp", project.webapp);
  applyFlags(command, project.flags, TAKEN[command.name()] ?? FOR_ALL);
  for (const [message, ...hints] of project.warnings) say(`warning: ${message}`, ...hints);
}

async function applyWrittenTemplates(command: Command, classpath: readonly string[]): Promise<void> {
  const { writtenTemplates } = await import("../maven/written-templates.ts");
  const templates = writtenTemplates(classpath);
  command.setOptionValue("moduleTemplates", templates);
  command.setOptionValue(
    "projectModules",
    templates.flatMap(({ name, isApplication }) => (isApplication ? name : [])),
  );
}

function applyFlags(command: Command, flags: readonly string[], taken: readonly string[]): void {
  const words = withLongOptions([command.name(), ...flags], command.options).slice(1);
  const isOpen = (name: string) => !["cli", "config"].includes(command.getOptionValueSource(name) ?? "");
  const open = taken.filter((name) => name === "property" || isOpen(name));
  const own: object | undefined = command.getOptionValue("property");
  if (own !== undefined) command.setOptionValue("property", {});
  for (const [at, word] of words.entries()) {
    const option = command.options.find(({ long }) => long === word);
    const name = option?.attributeName() ?? "";
    if (option === undefined || !open.includes(name)) continue;
    const text = words[at + 1] ?? "";
    try {
      const value = option.required ? (option.parseArg?.(text, command.getOptionValue(name)) ?? text) : !option.negate;
      command.setOptionValueWithSource(name, value, "config");
    } catch (error) {
      if (!(error instanceof InvalidArgumentError)) throw error;
      throw new InputError(`pom.xml: "${text}" is no value for ${word}. ${error.message}`);
    }
  }
  if (own !== undefined) command.setOptionValue("property", { ...command.getOptionValue("property"), ...own });
}
