/** `gwtc create` with GWT's names for its parts, and `gwtc i18n-sync`. */

import { join } from "node:path";
import { type Command, InvalidArgumentError, Option } from "commander";
import type { CreateFlags } from "../create/creators.ts";
import type { SyncOptions } from "../create/i18n-sync.ts";
import { KEYWORDS } from "../frontend/syntax/tokens.ts";
import { addNeedlessFlags } from "./given-options.ts";
import { classpathOption, moduleOf } from "./shared-options.ts";

type Creator = "project" | "app" | "test" | "i18n";

const CREATORS: Readonly<Record<Creator, readonly [gwtName: string, description: string]>> = {
  project: ["projectCreator", "a project's folders and build files"],
  app: ["applicationCreator", "a module with an entry point, a host page and scripts"],
  test: ["junitCreator", "a test case and its scripts"],
  i18n: ["i18nCreator", "a properties file, and a script that makes its interface"],
};

function parseClassName(name: string): string {
  const parts = name.split(".");
  if (parts.every((part) => /^[\p{L}_][\p{L}\p{N}_]*$/u.test(part) && !KEYWORDS.has(part))) return name;
  throw new InvalidArgumentError("It must be the qualified name of a class, such as com.example.app.client.App.");
}

function parseProjectName(name: string): string {
  if (!/^[\p{L}\p{N}_][\p{L}\p{N}_. -]*$/u.test(name))
    throw new InvalidArgumentError("Use letters, digits, spaces and . _ -");
  return name;
}

function addCreator(command: Command, creator: Creator): void {
  command
    .description(CREATORS[creator][1])
    .option("--eclipse <name>", "also write the files for this Eclipse project", parseProjectName)
    .option("--out <dir>", "the project's folder", ".")
    .addOption(new Option("--overwrite", "replace files that exist").conflicts("ignore"))
    .option("--ignore", "keep files that exist");
  if (creator === "project")
    command.option("--ant <name>", "write <name>.ant.xml", parseProjectName).option("--gradle", "write build.gradle");
  else command.argument("<class>", "its qualified name", parseClassName);
  if (creator === "i18n")
    command.option("--messages", "for Messages, not Constants").option("--with-lookup", "for ConstantsWithLookup");
  if (creator === "test") {
    command.option("--module <module>", "the test's module (default: the project's only one)", parseProjectName);
    addNeedlessFlags(command, { "--junit <jar>": "gwtc has its own JUnit" });
  }
  command.action(async () => {
    const { create } = await import("../create/creators.ts");
    const flags = command.opts<CreateFlags>();
    const classpath = ["src", "src/main/java", "src/main/resources"].map((folder) => join(flags.out, folder));
    const module = creator === "test" ? await moduleOf(command, flags.module, { classpath }) : undefined;
    for (const line of create(creator, command.args[0] ?? "", { ...flags, module })) process.stdout.write(`${line}\n`);
  });
}

export function addCreateCommands(program: Command): void {
  const create = program.command("create").description("start a project, an application, a test or a properties file");
  for (const creator of ["project", "app", "test", "i18n"] as const) {
    addCreator(create.command(creator), creator);
    addCreator(program.command(CREATORS[creator][0], { hidden: true }), creator);
  }
  const sync = program
    .command("i18n-sync")
    .alias("I18NSync")
    .description("write an interface from its properties file")
    .argument("<interface>", "its qualified name", parseClassName)
    .addOption(new Option("--messages", "extend Messages, not Constants").conflicts("withLookup"))
    .option("--with-lookup", "extend ConstantsWithLookup")
    .option("--out <dir>", "the source folder (default: that of the properties file)");
  sync.addOption(classpathOption()).action(async (name: string, flags: SyncOptions) => {
    const { syncInterface } = await import("../create/i18n-sync.ts");
    process.stdout.write(`wrote ${syncInterface(name, flags)}\n`);
  });
}
