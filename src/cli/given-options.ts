/** What a command does with an option that can have no effect on it. */
import { type Command, Option } from "commander";

/** A default in package.json is meant for the other commands too, so only the command line counts. */
export function isGiven(command: Command, name: string): boolean {
  return command.getOptionValueSource(name) === "cli";
}

/** Accepts flags that only GWT needs, so that its scripts run unchanged. `reasons` says why gwtc does not, by flag. */
export function addNeedlessFlags(command: Command, reasons: Readonly<Record<string, string>>): void {
  for (const [flags, reason] of Object.entries(reasons)) {
    const option = new Option(flags).hideHelp();
    command.addOption(option).hook("preAction", () => {
      if (isGiven(command, option.attributeName()))
        process.stderr.write(`gwtc: ${option.long} has no meaning for ${command.name()}: ${reason}\n`);
    });
  }
}
