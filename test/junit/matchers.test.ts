/** Hamcrest and AssertJ run from their sources jars. JUnit's console launcher tells the verdicts and the messages. */
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { parseXml } from "@rgrove/parse-xml";
import { expect, test } from "vitest";
import { installedPath } from "../../src/installation/installation.ts";
import { jdkTool } from "../../src/jvm/jdk.ts";
import { gwtc } from "../support/command.ts";
import { useJars, useJarsWithSources } from "../support/gwt-user.ts";
import { needOracle } from "../support/jdk.ts";
import { elementsOf, LAUNCHER } from "../support/junit-reports.ts";
import { temporaryFolder } from "../support/temporary-folder.ts";

const CASES = installedPath("test/junit/matchers");
const launcher = useJars(LAUNCHER);
const jars = useJarsWithSources("org.hamcrest:hamcrest:2.2", "org.assertj:assertj-core:3.27.3");

function failuresIn(...reports: string[]) {
  const cases = reports.flatMap((path) => elementsOf(parseXml(readFileSync(path, "utf8")), "testcase"));
  const verdicts = cases.map((element) => {
    const [failure] = [...elementsOf(element, "failure"), ...elementsOf(element, "error")];
    const text = failure?.text
      .split(/^\s*at /m)[0]
      .replace(/\s+/g, " ")
      .trim();
    const { classname, name } = element.attributes;
    return [
      `${classname}.${name.replace("()", "")}`,
      text ?? (elementsOf(element, "skipped").length ? "skipped" : "passed"),
    ];
  });
  return Object.fromEntries(verdicts);
}

test("matchers and fluent assertions pass and fail as on the JVM, in the same words", (context) => {
  const home = needOracle(context);
  const folder = temporaryFolder({});
  const binaries = [...jars.filter((jar) => !jar.endsWith("-sources.jar")), ...launcher, folder].join(delimiter);
  const sources = ["FluentTest.java", "MatcherTest.java"];
  execFileSync(jdkTool("javac", home), ["-nowarn", "-cp", binaries, "-d", folder, ...sources], {
    cwd: CASES,
    stdio: "pipe",
  });
  const words = [
    "-cp",
    binaries,
    "org.junit.platform.console.ConsoleLauncher",
    "execute",
    `--scan-classpath=${folder}`,
  ];
  spawnSync(jdkTool("java", home), [...words, "--reports-dir", folder]);
  const expected = failuresIn(...["jupiter", "vintage"].map((engine) => join(folder, `TEST-junit-${engine}.xml`)));
  expect(Object.keys(expected)).toHaveLength(11);

  gwtc(CASES, "test", "-cp", [".", ...jars].join(delimiter), "--junit-xml", join(folder, "gwtc.xml"));
  expect(failuresIn(join(folder, "gwtc.xml"))).toEqual(expected);
}, 300_000);
