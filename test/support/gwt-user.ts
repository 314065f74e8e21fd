/** Released jars from Maven Central, for the tests of GWT 2 programs. Maven fetches each once for the machine. */

import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, beforeEach } from "vitest";
import { digestOf } from "../../src/files/digests.ts";
import { cachedFolder, runTool } from "../../src/jvm/jdk.ts";
import { fetchJars } from "../../src/servlets/java-tools.ts";

export const GWT_USER = "org.gwtproject:gwt-user:2.13.0";
export const OLDEST_GWT_USER = "com.google.gwt:gwt-user:2.8.2";

/** Gives a list that has the path of each `group:name:version` once the tests run. Without Maven they are skipped. */
export function useJars(...artifacts: string[]): string[] {
  return useFetched(async () => {
    const paths = [];
    for (const artifact of artifacts)
      paths.push(...(await fetchJars(`test-${artifact.replaceAll(":", "-")}`, [artifact], "no Maven")));
    return paths;
  });
}

function useFetched(fetch: () => Promise<string[]>): string[] {
  const paths = [];
  const hasMaven = () => spawnSync("mvn", ["-version"]).status === 0;
  beforeAll(async () => {
    try {
      paths.push(...(await fetch()));
    } catch (error) {
      if (process.env.CI || hasMaven()) throw error;
    }
  }, 400_000);
  beforeEach(({ skip }) => {
    if (paths.length === 0) skip("mvn is not on the PATH; on Debian, apt-get install maven");
  });
  return paths;
}

/** Each jar, and then its sources jar. One run of Maven fetches them all. */
export function useJarsWithSources(...artifacts: string[]): string[] {
  const parts = artifacts.map((artifact) => artifact.split(":"));
  const items = parts.flatMap(([group, name, version]) =>
    ["", "<classifier>sources</classifier>"].map(
      (more) =>
        `<artifactItem><groupId>${group}</groupId><artifactId>${name}</artifactId><version>${version}</version>${more}</artifactItem>`,
    ),
  );
  const pom = `<project><modelVersion>4.0.0</modelVersion><groupId>p</groupId><artifactId>p</artifactId><version>1</version>
    <build><plugins><plugin><artifactId>maven-dependency-plugin</artifactId><configuration>
      <outputDirectory>.</outputDirectory><artifactItems>${items.join("")}</artifactItems>
    </configuration></plugin></plugins></build></project>`;
  return useFetched(async () => {
    const folder = await cachedFolder(`test-sources-${digestOf(pom)}`, async (draft) => {
      writeFileSync(join(draft, "pom.xml"), pom);
      await runTool(
        process.platform === "win32" ? "mvn.cmd" : "mvn",
        ["-q", "-B", "dependency:copy"],
        draft,
        "no Maven",
        "Maven has failed",
      );
    });
    return parts.flatMap(([, name, version]) =>
      [".jar", "-sources.jar"].map((end) => join(folder, `${name}-${version}${end}`)),
    );
  });
}
