/** `gwtc serve`. */

import { type Command, InvalidArgumentError } from "commander";
import type { ServeOptions } from "../devserver/serve.ts";
import { LINKERS, STYLES } from "../driver/choices.ts";
import { type PropertyValues, propertyOption } from "./compile-command.ts";
import { ExitStatus } from "./exit-status.ts";
import { isGiven } from "./given-options.ts";
import { addServerOptions, parsePort } from "./server-options.ts";
import { webappOption } from "./servlet-commands.ts";
import { addSharedOptions, choiceOption, moduleOf, type SharedFlags, surroundingsOf } from "./shared-options.ts";
import { terminalFor, untilStopped } from "./terminal.ts";

interface ServeFlags extends SharedFlags, Omit<ServeOptions, "module" | "linker"> {
  readonly linker?: (typeof LINKERS)[number];
  readonly property?: PropertyValues;
}

export function addServeCommand(program: Command): void {
  const command = program
    .command("serve")
    .alias("shell")
    .description("serve a module for development, and rebuild it on every change")
    .argument("[module]", "its name (default: the project's only one); GWT's form <module>/<page> works too")
    .option("--port <number>", "0 or auto for any free port", parsePort, 8888)
    .option("--host <address>", "the address to listen on", "127.0.0.1")
    .option("--proxy <url>", "forward the requests that are not for the module", parseUrl)
    .option("--web", "serve the optimized build")
    .addOption(choiceOption("--style <style>", "names in the optimized build", STYLES, { obfuscated: "obf" }))
    .addOption(choiceOption("--linker <linker>", "how the host page loads the module: script or esm", LINKERS))
    .addOption(propertyOption())
    .addOption(webappOption().conflicts("proxy"));
  addServerOptions(command);
  addSharedOptions(command).action(async (target: string | undefined, flags: ServeFlags) => {
    checkFlags(command, flags);
    const { serve } = await import("../devserver/serve.ts");
    const terminal = terminalFor(flags);
    const start = async (port = flags.port) => {
      const now = command.opts<ServeFlags>();
      const module = await moduleOf(command, target?.replace(/\/[^/]*\.html?$/, ""), now);
      const linker = now.linker === "esm" ? "esm" : "script";
      const options = { ...now, module, linker, port, properties: now.property } as const;
      const server = await serve({ ...options, ...(await surroundingsOf(now)) }, terminal);
      if (server !== null) terminal.line([`serving at ${server.url}`, ...server.pages].join("\n  "));
      return server;
    };
    const server = command.getOptionValue("poms")
      ? await (await import("./follow-poms.ts")).followPoms(command, start, terminal)
      : await start();
    if (server === null) {
      process.exitCode = ExitStatus.failed;
      return;
    }
    await untilStopped();
    await server.close();
    // A generator may have left a timer, and a build may be under way.
    process.exit(ExitStatus.done);
  });
}

function checkFlags(command: Command, { web, style, linker }: ServeFlags): void {
  if (isGiven(command, "cacheDir")) command.error("error: serve takes no --cache-dir: it keeps its work in memory");
  if (isGiven(command, "style") && style !== "pretty" && !web)
    command.error(`error: --style ${style} needs --web: the development build has readable names`);
  if (linker !== "iframe" && linker !== "single") return;
  const reason = `serve has no linker ${linker}, and loads the program as the linker script does`;
  if (isGiven(command, "linker")) command.error(`error: ${reason}`);
  process.stderr.write(`gwtc: ${reason}\n`);
}

function parseUrl(text: string): string {
  if (!/^https?:\/\//.test(text) || !URL.canParse(text))
    throw new InvalidArgumentError("It must begin with http:// or https://.");
  return text;
}
