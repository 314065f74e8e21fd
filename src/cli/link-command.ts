/** `gwtc link`. */

import type { Command } from "commander";
import type { LinkOptions } from "../driver/options.ts";
import { ExitStatus } from "./exit-status.ts";
import { printMessages, printSizes } from "./print-result.ts";

export function addLinkCommand(program: Command): void {
  program
    .command("link")
    .description("join what compile --shard has written into the output of one compile")
    .argument("<folder...>", "the folders that hold the shards")
    .option("--out <folder>", "the folder for modules (default: www)")
    .option("--deploy <dir>", "as for compile")
    .option("--extra <dir>", "as for compile")
    .option("--save-source-output <dir>", "as for compile")
    .action(async (shards: string[], flags: Omit<LinkOptions, "shards">) => {
      const result = await (await import("../driver/shards.ts")).linkShards({ ...flags, shards });
      const plain = { diagnostics: "text", logLevel: "info", cache: false } as const;
      printMessages(result, plain);
      printSizes(result, plain);
      if (!result.ok) process.exitCode = ExitStatus.failed;
    });
}
