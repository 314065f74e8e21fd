/** The `gwtc` command: wires the commands together, and turns every way of ending into an exit status. */

import { existsSync } from "node:fs";
import { Command, CommanderError } from "commander";
import { InputError } from "../diagnostics/input-error.ts";
import { installedVersion } from "../installation/installation.ts";
import { addCompileCommand } from "./compile-command.ts";
import { addCreateCommands } from "./create-commands.ts";
import { ExitStatus } from "./exit-status.ts";
import { addLibCommand } from "./lib-command.ts";
import { addLinkCommand } from "./link-command.ts";
import { applyPackageDefaults } from "./package-defaults.ts";
import { addRunCommand } from "./run-command.ts";
import { addServeCommand } from "./serve-command.ts";
import { addServletCommands } from "./servlet-commands.ts";
import { withGwtArgs, withLongOptions } from "./spellings.ts";
import { describeFailure } from "./terminal.ts";
import { addTestCommands } from "./test-commands.ts";

export async function main(words: readonly string[]): Promise<void> {
  const program = new Command("gwtc")
    .description("A Java-to-JavaScript compiler for GWT applications that needs no JVM")
    .version(installedVersion())
    .configureOutput({ outputError: (message, write) => write(`gwtc: ${message}`) })
    .showHelpAfterError("  gwtc help <command> lists the options")
    .exitOverride();
  addCompileCommand(program);
  addLinkCommand(program);
  addLibCommand(program);
  addRunCommand(program);
  addServeCommand(program);
  addTestCommands(program);
  addCreateCommands(program);
  addServletCommands(program);
  const options = program.commands
    .flatMap((command) => [command, ...command.commands])
    .flatMap((command) => command.options);
  program.hook("preAction", async (_, command) => {
    applyPackageDefaults(command, options);
    if (existsSync("pom.xml")) await (await import("./maven-defaults.ts")).applyMavenDefaults(command);
  });
  // A reader such as `head` may go away early.
  process.stdout.on("error", () => {});
  try {
    await program.parseAsync(withLongOptions(withGwtArgs(words), options), { from: "user" });
  } catch (error) {
    process.exitCode = statusAfter(error);
  }
}

function statusAfter(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? ExitStatus.done : ExitStatus.usage;
  process.stderr.write(describeFailure(error));
  return error instanceof InputError ? ExitStatus.failed : ExitStatus.internal;
}
