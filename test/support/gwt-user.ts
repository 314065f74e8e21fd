/** Released jars from Maven Central, for the tests of GWT 2 programs. Maven fetches each once for the machine. */
import { spawnSync } from "node:child_process";
import { beforeAll, beforeEach } from "vitest";
import { fetchJars } from "../../src/servlets/java-tools.ts";

export const GWT_USER = "org.gwtproject:gwt-user:2.13.0";
export const OLDEST_GWT_USER = "com.google.gwt:gwt-user:2.8.2";

/** Gives a list that has the path of each `group:name:version` once the tests run. Without Maven they are skipped. */
export function useJars(...artifacts: string[]): string[] {
  const paths = [];
  const hasMaven = () => spawnSync("mvn", ["-version"]).status === 0;
  beforeAll(async () => {
    try {
      for (const artifact of artifacts)
        paths.push(...(await fetchJars(`test-${artifact.replaceAll(":", "-")}`, [artifact], "no Maven")));
    } catch (error) {
      if (process.env.CI || hasMaven()) throw error;
    }
  }, 400_000);
  beforeEach(({ skip }) => {
    if (paths.length < artifacts.length) skip("mvn is not on the PATH; on Debian, apt-get install maven");
  });
  return paths;
}

export function useJarsWithSources(...artifacts: string[]): string[] {
  return useJars(...artifacts.flatMap((artifact) => [artifact, `${artifact}:jar:sources`]));
}
