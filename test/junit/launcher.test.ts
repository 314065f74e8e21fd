/** JUnit's own console launcher is the oracle: it and `gwtc test` run the classes in `cases/`, and must agree. */
import { execFileSync, spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { parseXml } from "@rgrove/parse-xml";
import { expect, test } from "vitest";
import { groupBy } from "../../src/collections/group-by.ts";
import { installedPath } from "../../src/installation/installation.ts";
import { jdkTool } from "../../src/jvm/jdk.ts";
import { gwtc } from "../support/command.ts";
import { useJars } from "../support/gwt-user.ts";
import { needOracle } from "../support/jdk.ts";
import { elementsOf, LAUNCHER } from "../support/junit-reports.ts";
import { temporaryFolder } from "../support/temporary-folder.ts";

/** The tests that JUnit's report names otherwise. gwtc names the class that has the fault, or that inherits the test. */
const NAMES_IN_JUNIT = {
  "Classes$BadStart.Classes$BadStart[1]": "Classes$BadStart.runsOnce",
  "Classes$None.arguments": "Classes$None.Classes$None",
  "InheritedNestedTest$WhenEmpty.sizeIsZero": "Contract$WhenEmpty.sizeIsZero",
  "five.FarTest$Within.fails": "base.Far$Within.fails",
  "three.Suites$Hidden.testHidden": "junit.framework.TestSuite$1.warning",
  "three.Suites$NoConstructor.initializationError": "junit.framework.TestSuite$1.warning",
  "three.Suites$NoTests.initializationError": "junit.framework.TestSuite$1.warning",
};

function verdictsIn(...reports: string[]): string[] {
  const cases = reports.flatMap((path) => elementsOf(parseXml(readFileSync(path, "utf8")), "testcase"));
  const lines = cases.map((element) => {
    const has = (name) => elementsOf(element, name).length > 0;
    const { classname, name } = element.attributes;
    const id = `${classname}.${name
      .replace(/^\((?:compile|suite)\)$/, "initializationError")
      .replace(/^\((arguments)\)$/, "$1")
      .replace(/\(.*| (?:\[\d|> |repetition ).*| \S+ isn't .*/, "")}`;
    return `${NAMES_IN_JUNIT[id] ?? id} ${has("failure") || has("error") ? "failed" : has("skipped") ? "skipped" : "passed"}`;
  });
  // JUnit's report has one entry for the runs of a `RepeatedTest`. The log tells how many there were.
  return lines.filter((line, index) => !line.includes("$Decorated.") || lines.indexOf(line) === index).sort();
}

const logOf = (output: string) =>
  Object.fromEntries(groupBy(output.match(/^> .*/gm) ?? [], (line) => line.split(":")[0]));

/** The launcher that has `@ParameterizedClass` runs no test at all if a class has one of the mistakes in `cases/`. */
const launchers = { cases: useJars(LAUNCHER), "class-cases": useJars(LAUNCHER.replace(/[^:]+$/, "1.13.4")) };

test.for(Object.keys(launchers))(
  "gwtc gives the verdicts of JUnit's console launcher, and runs fixtures in its order: %s",
  { timeout: 300_000 },
  (name, context) => {
    const home = needOracle(context);
    const [jar] = launchers[name];
    const cases = installedPath(`test/junit/${name}`);
    const folder = temporaryFolder({});
    const sources = readdirSync(cases, { recursive: true, encoding: "utf8" }).filter((path) => path.endsWith(".java"));
    const env = { ...process.env, LC_ALL: "C.UTF-8" };
    execFileSync(jdkTool("javac", home), ["-nowarn", "-encoding", "UTF-8", "-cp", jar, "-d", folder, ...sources], {
      cwd: cases,
      env,
      stdio: "pipe",
    });
    const words = [
      "-jar",
      jar,
      "execute",
      "-cp",
      [".", cases].join(delimiter),
      "--scan-classpath",
      "-n",
      ".*",
      "--reports-dir",
      ".",
      "--details",
      "none",
    ];
    const launched = spawnSync(jdkTool("java", home), words, { cwd: folder, encoding: "utf8", env });
    const expected = verdictsIn(...["jupiter", "vintage"].map((engine) => join(folder, `TEST-junit-${engine}.xml`)));

    for (const flags of [[], ["--web"]]) {
      const outcome = gwtc(cases, "test", "-cp", ".", "--junit-xml", join(folder, "gwtc.xml"), ...flags);
      expect(logOf(outcome.stdout)).toEqual(logOf(launched.stdout));
      expect(verdictsIn(join(folder, "gwtc.xml"))).toEqual(expected);
      expect(outcome.status).toBe(launched.status);
    }
  },
);
