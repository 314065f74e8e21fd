/** The options of the commands that start a server: `serve` and `test`. */
import { type Command, InvalidArgumentError, Option } from "commander";
import { servletApiOption } from "./servlet-commands.ts";

/** Scripts for GWT's shell give these. */
const SHELL_FLAGS = {
  out: "the module is served from memory",
  whitelist: "the browser goes where it is sent",
  blacklist: "the browser goes where it is sent",
};

export function addServerOptions(command: Command): void {
  command.option("--noserver", "run no servlets").addOption(servletApiOption().conflicts("noserver"));
  command.option("--gen <dir>", "keep the Java source that generators make");
  for (const name of Object.keys(SHELL_FLAGS)) command.addOption(new Option(`--${name} <value>`).hideHelp());
  command.hook("preAction", () => {
    for (const [name, reason] of Object.entries(SHELL_FLAGS))
      if (command.getOptionValueSource(name) === "cli")
        process.stderr.write(`gwtc: --${name} has no meaning for ${command.name()}: ${reason}\n`);
  });
}

export function parsePort(text: string): number {
  if (text === "auto") return 0;
  if (!/^\d+$/.test(text) || Number(text) > 65535)
    throw new InvalidArgumentError("It must be a number from 0 to 65535.");
  return Number(text);
}
