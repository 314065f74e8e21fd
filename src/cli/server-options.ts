/** The options of the commands that start a server: `serve` and `test`. */
import { type Command, InvalidArgumentError, Option } from "commander";
import { servletApiOption } from "./servlet-commands.ts";

export function addServerOptions(command: Command): void {
  command.option("--noserver", "do not run the module's servlets").addOption(servletApiOption());
  // Scripts for GWT's shell give these. Nothing is written, and the browser goes where its user sends it.
  for (const flags of ["--out <dir>", "--gen <dir>", "--whitelist <hosts>", "--blacklist <hosts>"])
    command.addOption(new Option(flags).hideHelp());
}

export function parsePort(text: string): number {
  if (text === "auto") return 0;
  if (!/^\d+$/.test(text) || Number(text) > 65535)
    throw new InvalidArgumentError("It must be a number from 0 to 65535.");
  return Number(text);
}
