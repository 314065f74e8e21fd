/** `gwtc serve`. */

import { type Command, InvalidArgumentError } from "commander";
import type { ServeOptions } from "../devserver/serve.ts";
import { STYLES } from "../driver/options.ts";
import { ExitStatus } from "./exit-status.ts";
import { addServerOptions, parsePort } from "./server-options.ts";
import { addSharedOptions, choiceOption, type SharedFlags } from "./shared-options.ts";
import { terminalFor, untilStopped } from "./terminal.ts";

export function addServeCommand(program: Command): void {
  const command = program
    .command("serve")
    .alias("shell")
    .description("serve a module for development, and rebuild it on every change")
    .argument("<module>", "its name; GWT's form <module>/<page> works too")
    .option("--port <number>", "0 or auto for any free port", parsePort, 8888)
    .option("--host <address>", "the address to listen on", "127.0.0.1")
    .option("--proxy <url>", "forward the requests that are not for the module", parseUrl)
    .option("--web", "serve the optimized build")
    .addOption(choiceOption("--style <style>", "names in the optimized build", STYLES, { obfuscated: "obf" }));
  addServerOptions(command);
  addSharedOptions(command).action(async (target: string, flags: SharedFlags & Omit<ServeOptions, "module">) => {
    const { serve } = await import("../devserver/serve.ts");
    const server = await serve({ ...flags, module: target.replace(/\/[^/]*\.html?$/, "") }, terminalFor(flags));
    if (server === null) {
      process.exitCode = ExitStatus.failed;
      return;
    }
    process.stdout.write(`serving at ${server.url}\n${server.pages.map((page) => `  ${page}\n`).join("")}`);
    await untilStopped();
    await server.close();
  });
}

function parseUrl(text: string): string {
  if (!/^https?:\/\//.test(text) || !URL.canParse(text))
    throw new InvalidArgumentError("It must begin with http:// or https://.");
  return text;
}
