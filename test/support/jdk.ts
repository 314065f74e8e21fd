/** Tests of servlets need a JDK and Maven. Without them they are skipped, unless `CI` is set. */
import { spawnSync } from "node:child_process";
import { beforeAll, beforeEach } from "vitest";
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
