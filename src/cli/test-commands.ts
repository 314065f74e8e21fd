/** `gwtc test` and `gwtc benchmark-viewer`. */

import type { Command } from "commander";
import { STYLES } from "../driver/choices.ts";
import type { TestOptions } from "../junit/run-tests.ts";
import { cacheFoldersOf } from "./cache-folder.ts";
import { ExitStatus } from "./exit-status.ts";
import { isGiven } from "./given-options.ts";
import { addServerOptions, parsePort } from "./server-options.ts";
import { addSharedOptions, choiceOption, parseSeconds, type SharedFlags } from "./shared-options.ts";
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
    .option("--exclude <pattern>", "leave out the classes that match; repeatable", addPattern)
    .option("--junit-xml <file>", "write a report for CI")
    .option("--timeout <seconds>", "for each test", parseSeconds, 30)
    .option("--watch", "run again on every change")
    .option("--benchmark-dir <dir>", "the folder for reports of benchmarks", ".")
    .option("--port <number>", "of the server that the tests are loaded from", parsePort, 0)
    .addOption(
      choiceOption("--style <style>", "names in the optimized build (default: pretty)", STYLES, { obfuscated: "obf" }),
    );
  addServerOptions(command);
  addSharedOptions(command).action(test);
  // It is one of the shared options, and `checkedFlags` refuses it.
  for (const option of command.options) if (option.name() === "cache-dir") option.hideHelp();

  program
    .command("benchmark-viewer")
    .alias("benchmarkViewer")
    .description("show reports of benchmarks as charts, in a page")
    .argument("[path]", "a report, or a folder of them", ".")
    .option("--out <file>", "the page to write", "benchmarks.html")
    .action(async (path: string, { out }: { out: string }) => {
      const [{ benchmarkPage }, { writeFile }] = await Promise.all([
        import("../junit/benchmark-viewer.ts"),
        import("../files/write-file.ts"),
      ]);
      writeFile(out, benchmarkPage(path));
      process.stdout.write(`wrote ${out}\n`);
    });
}

/** Refuses what would have no effect. A style in package.json is that of `compile`, and would spoil the stacks. */
function checkedFlags(flags: TestFlags, command: Command): TestFlags {
  const style = isGiven(command, "style") ? flags.style : undefined;
  if (isGiven(command, "cacheDir"))
    command.error("error: gwtc test keeps its work in memory, so it takes no --cache-dir");
  if (!flags.web && (style ?? "pretty") !== "pretty") command.error(`error: --style ${style} needs --web`);
  if (isGiven(command, "notHeadless") && flags.browser === "node")
    command.error("error: Node has no window for --not-headless");
  return { ...flags, style, ...cacheFoldersOf(flags) };
}

async function test(patterns: string[], given: TestFlags, command: Command): Promise<void> {
  const flags = checkedFlags(given, command);
  const { runTests, testClasspath } = await import("../junit/run-tests.ts");
  const terminal = terminalFor(flags);
  // Exiting ends the browsers too.
  void untilStopped().then(() => process.exit(flags.watch ? ExitStatus.done : ExitStatus.failed));
  if (!flags.watch) {
    if (!(await runTests(patterns, flags, terminal))) process.exitCode = ExitStatus.failed;
    return;
  }
  const { runOnChanges } = await import("../driver/run-on-changes.ts");
  const { otherInputs } = await import("../driver/open-classpath.ts");
  await runOnChanges(
    () => [...testClasspath(flags), ...otherInputs(flags)],
    ["www", flags.junitXml, flags.gen],
    async (hasNewInput) => {
      if (hasNewInput) await runTests(patterns, flags, terminal).catch(terminal.failure);
    },
  );
}

function addPattern(pattern: string, earlier: readonly string[] = []): string[] {
  return [...earlier, pattern];
}
