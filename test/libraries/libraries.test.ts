/** Well-known libraries, from their unedited jars, must print what the JVM prints, in Java and through `gwtc lib`. */
import { execFileSync } from "node:child_process";
import { basename, delimiter, join } from "node:path";
import { describe, expect, test } from "vitest";
import { compile } from "../../dist/index.js";
import { runFixture } from "../../scripts/fixtures.ts";
import { FAST_START } from "../../scripts/jdk.ts";
import { installedPath } from "../../src/installation/installation.ts";
import { jdkTool } from "../../src/jvm/jdk.ts";
import { useJarsWithSources } from "../support/gwt-user.ts";
import { needOracle } from "../support/jdk.ts";
import { useFromTypeScript } from "../support/library.ts";
import { temporaryFolder } from "../support/temporary-folder.ts";

const DRIVERS = installedPath("test/libraries/drivers");
const JVM = [
  ...FAST_START,
  "-Dstdout.encoding=UTF-8",
  "-Duser.language=en",
  "-Duser.country=US",
  "-Duser.timezone=UTC",
];

const LIBRARIES = [
  [
    "UseGuava",
    ["com.google.guava:guava:33.4.0-jre", "com.google.guava:failureaccess:1.0.2"],
    ["base.CaseFormat", "base.Splitter", "collect.HashMultiset", "collect.Range", "math.LongMath"].map(
      (name) => `com.google.common.${name}`,
    ),
  ],
  [
    "UseLang",
    ["org.apache.commons:commons-lang3:3.17.0"],
    ["org.apache.commons.lang3.StringUtils", "org.apache.commons.lang3.math.Fraction"],
  ],
  ["UseGson", ["com.google.code.gson:gson:2.13.1"], ["com.google.gson.Gson", "com.google.gson.JsonParser"]],
  [
    "UseCommonmark",
    ["org.commonmark:commonmark:0.25.0"],
    ["org.commonmark.parser.Parser", "org.commonmark.renderer.html.HtmlRenderer"],
  ],
  ["UseJsoup", ["org.jsoup:jsoup:1.21.1"], ["org.jsoup.Jsoup"]],
  ["UseJts", ["org.locationtech.jts:jts-core:1.20.0"], ["org.locationtech.jts.io.WKTReader"]],
  ["UseJoda", ["joda-time:joda-time:2.14.0"], ["org.joda.time.DateTime"]],
];

const allJars = useJarsWithSources(...LIBRARIES.flatMap(([, artifacts]) => artifacts));

describe.each(LIBRARIES)("%s", (main, artifacts, classes) => {
  const ownJars = () =>
    allJars.filter((jar) => artifacts.some((artifact) => basename(jar).startsWith(artifact.split(":")[1])));

  test("prints what the JVM does: draft, optimized, and from TypeScript", async (context) => {
    const jars = ownJars();
    const classpath = [DRIVERS, ...jars];
    const cacheDir = temporaryFolder({});
    const binaries = jars.filter((jar) => !jar.endsWith("-sources.jar"));
    const words = [...JVM, "-cp", binaries.join(delimiter), join(DRIVERS, `${main}.java`)];
    const expected = execFileSync(jdkTool("java", needOracle(context, 22)), words, { encoding: "utf8", stdio: "pipe" });
    const errorsOf = ({ messages }) => messages.filter(({ severity }) => severity === "error");
    for (const draft of [true, false]) {
      const result = await compile({ main, classpath, draft, cacheDir });
      expect(errorsOf(result)).toEqual([]);
      expect(runFixture(result.permutations[0].script)).toMatchObject({ stdout: expected, stderr: "" });
    }
    const out = temporaryFolder({});
    expect(errorsOf(await compile({ classes, classpath: jars, out, draft: true }))).toEqual([]);
    expect(useFromTypeScript(join(DRIVERS, `${main}.ts`), out)).toBe(expected.split(/^--\n/m)[0]);
  }, 400_000);

  test("without its sources it gets one error, which names the jar to add", async () => {
    const [jar] = ownJars();
    const { messages } = await compile({ main, classpath: [DRIVERS, jar], draft: true });
    expect(messages.map(({ hints }) => hints[0])).toEqual([
      expect.stringContaining(basename(jar).replace(".jar", "-sources.jar")),
    ]);
  });
});
