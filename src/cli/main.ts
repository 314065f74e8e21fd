/** The `gwtc` command: wires the commands together, and turns every way of ending into an exit status. */
import { inspect } from "node:util";
import { Command, CommanderError } from "commander";
import { InputError } from "../diagnostics/input-error.ts";
import { installedVersion } from "../installation.ts";
import { addCompileCommand } from "./compile-command.ts";
import { ExitStatus } from "./exit-status.ts";
import { applyPackageDefaults } from "./package-defaults.ts";
import { addRunCommand } from "./run-command.ts";
import { withLongOptions } from "./spellings.ts";

export async function main(words: readonly string[]): Promise<void> {
  const program = new Command("gwtc")
    .description("A Java-to-JavaScript compiler for GWT applications that needs no JVM")
    .version(installedVersion())
    .configureOutput({ outputError: (message, write) => write(`gwtc: ${message}`) })
    .showHelpAfterError("  gwtc help <command> lists the options")
    .exitOverride();
  addCompileCommand(program);
  addRunCommand(program);
  const options = program.commands.flatMap((command) => command.options);
  program.hook("preAction", (_, command) => applyPackageDefaults(command, options));
  // A reader such as `head` may go away early.
  process.stdout.on("error", () => {});
  try {
    await program.parseAsync(withLongOptions(words, options), { from: "user" });
  } catch (error) {
    process.exitCode = statusAfter(error);
  }
}

function statusAfter(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? ExitStatus.done : ExitStatus.usage;
  if (error instanceof InputError) {
    process.stderr.write(`gwtc: error: ${error.message}\n`);
    return ExitStatus.failed;
  }
  process.stderr.write(`gwtc: internal error: this is a bug in gwtc, not in your code\n${inspect(error)}\n`);
  return ExitStatus.internal;
}
