#!/usr/bin/env node
import { createRequire } from "node:module";

const words = process.argv.slice(2);
if (words.length === 1 && words[0] === "--version") {
  // Build tools ask this on every run, so it does not wait for the command line's parser to load.
  process.stdout.write(`${createRequire(import.meta.url)("../package.json").version}\n`);
} else {
  await import("./tune-engine.js");
  if (["serve", "shell", "test"].includes(words.find((word) => !word.startsWith("-")))) {
    (await import("../dist/command-thread.js")).runOnLargeThread(words);
  } else await (await import("./load-command.js")).loadCommand().main(words);
}
