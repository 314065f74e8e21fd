/** Some tests need a JDK, and those of servlets Maven too. Without them they are skipped, unless `CI` is set. */
import { spawnSync } from "node:child_process";
import { beforeAll, beforeEach } from "vitest";
import { findJdk } from "../../scripts/jdk.ts";
import { serverLibrary } from "../../src/servlets/servlet-jar.ts";

export function useJdk(): void {
  const isThere = ["javac", "mvn"].every((tool) => spawnSync(tool, ["-version"]).status === 0);
  // On a fresh machine Maven has much to fetch, which no test should have to wait for.
  beforeAll(async () => {
    if (isThere) await serverLibrary("jakarta");
  }, 400_000);
  beforeEach(({ skip }) => {
    if (isThere) return;
    const reason = "javac and mvn are not both on the PATH; on Debian, apt-get install default-jdk-headless maven";
    if (process.env.CI) throw new Error(reason);
    skip(reason);
  });
}

/** Gives the home of the newest JDK. */
export function needOracle({ skip }, oldest = 21): string {
  const jdk = findJdk();
  if (jdk !== null && jdk.version >= oldest) return jdk.home;
  const reason = `there is no JDK ${oldest} or later; install one from https://adoptium.net, and set JAVA_HOME`;
  if (process.env.CI) throw new Error(reason);
  return skip(reason);
}
