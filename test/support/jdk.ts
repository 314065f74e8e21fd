/** Tests of servlets need a JDK and Maven. Without them they are skipped, unless `CI` is set. */
import { spawnSync } from "node:child_process";
import { beforeEach } from "vitest";

export function useJdk(): void {
  const isThere = ["javac", "mvn"].every((tool) => spawnSync(tool, ["-version"]).status === 0);
  beforeEach(({ skip }) => {
    if (isThere) return;
    const reason = "javac and mvn are not both on the PATH; on Debian, apt-get install default-jdk-headless maven";
    if (process.env.CI) throw new Error(reason);
    skip(reason);
  });
}
