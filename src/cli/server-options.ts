/** The options of the commands that start a server: `serve` and `test`. */

import { type Command, InvalidArgumentError } from "commander";
import { addNeedlessFlags } from "./given-options.ts";
import { servletApiOption } from "./servlet-commands.ts";

/** Scripts for GWT's shell give these. */
const SHELL_FLAGS = {
  "--out <dir>": "the module is served from memory",
  "--whitelist <urls>": "the browser goes where it is sent",
  "--blacklist <urls>": "the browser goes where it is sent",
  "--work-dir <dir>": "it works in memory",
  "--code-server-port <port>": "one server gives both the page and the code",
  "--startup-url <url>": "it opens no window, and prints the address of each page",
};

export function addServerOptions(command: Command): void {
  command.option("--noserver", "run no servlets").addOption(servletApiOption().conflicts("noserver"));
  command.option("--gen <dir>", "keep the Java source that generators make");
  addNeedlessFlags(command, SHELL_FLAGS);
}

export function parsePort(text: string): number {
  if (text === "auto") return 0;
  if (!/^\d+$/.test(text) || Number(text) > 65535)
    throw new InvalidArgumentError("It must be a number from 0 to 65535.");
  return Number(text);
}
