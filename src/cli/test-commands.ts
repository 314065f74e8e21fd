/** `gwtc test` and `gwtc benchmark-viewer`. */

import { type Command, InvalidArgumentError, Option } from "commander";
import type { TestOptions } from "../junit/run-tests.ts";
import { ExitStatus } from "./exit-status.ts";
import { addServerOptions, parsePort } from "./server-options.ts";
import { addSharedOptions, choiceOption, type SharedFlags } from "./shared-options.ts";
import { terminalFor, untilStopped } from "./terminal.ts";

type TestFlags = SharedFlags & TestOptions & { readonly watch?: boolean };

export function addTestCommands(program: Command): void {
  const command = program
    .command("test")
    .description("run JUnit tests in a headless browser, or in Node")
    .argument("[class...]", "names of test classes or suites, or patterns with *; by default all on the classpath")
    .option("--web", "test the optimized build")
    .addOption(choiceOption("--browser <name>", "where the tests run", ["chromium", "firefox", "node"]))
    .option("--not-headless", "show the browser's window")
    .option("--filter <pattern>", "run only the methods that match")
    .option("--junit-xml <file>", "write a report for CI")
    .option("--timeout <seconds>", "for each test", parseSeconds, 30)
    .option("--watch", "run again on every change")
    .option("--benchmark-dir <dir>", "the folder for reports of benchmarks", ".")
    .option("--port <number>", "of the server that the tests are loaded from", parsePort, 0)
    .addOption(new Option("--style <style>", "GWT's scripts give it; stacks need readable names").hideHelp());
  addServerOptions(command);
  addSharedOptions(command).action(test);

  program
    .command("benchmark-viewer")
    .alias("benchmarkViewer")
    .description("show reports of benchmarks as charts, in a page")
    .argument("[path]", "a report, or a folder of them", ".")
    .option("--out <file>", "the page to write", "benchmarks.html")
    .action(async (path: string, { out }: { out: string }) => {
      const [{ benchmarkPage }, { writeFile }] = await Promise.all([
        import("../junit/benchmark-viewer.ts"),
        import("../write-file.ts"),
      ]);
      writeFile(out, benchmarkPage(path));
      process.stdout.write(`wrote ${out}\n`);
    });
}

async function test(patterns: string[], flags: TestFlags): Promise<void> {
  const { runTests, testClasspath } = await import("../junit/run-tests.ts");
  const terminal = terminalFor(flags);
  // Exiting ends the browsers too.
  void untilStopped().then(() => process.exit(flags.watch ? ExitStatus.done : ExitStatus.failed));
  if (!flags.watch) {
    if (!(await runTests(patterns, flags, terminal))) process.exitCode = ExitStatus.failed;
    return;
  }
  const { runOnChanges } = await import("../driver/run-on-changes.ts");
  await runOnChanges(
    () => testClasspath(flags),
    ["www", flags.junitXml, flags.gen],
    async (hasNewInput) => {
      if (hasNewInput) await runTests(patterns, flags, terminal).catch(terminal.failure);
    },
  );
}

function parseSeconds(text: string): number {
  if (!(Number(text) > 0)) throw new InvalidArgumentError("It must be a positive number.");
  return Number(text);
}
