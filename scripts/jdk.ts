/** Finds the newest JDK on this machine, which is the oracle for expected output. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const USUAL_FOLDERS = ["/usr/lib/jvm", "/Library/Java/JavaVirtualMachines"];
const OLDEST_VERSION = 21;

function versionOf(home: string): number {
  const release = join(home, "release");
  return existsSync(release) ? Number(/JAVA_VERSION="(\d+)/.exec(readFileSync(release, "utf8"))?.[1] ?? 0) : 0;
}

/** The path of `java` or `javac`. Ends the process with advice when there is no JDK. */
export function jdkTool(name: "java" | "javac"): string {
  const installed = USUAL_FOLDERS.filter(existsSync).flatMap((folder) =>
    readdirSync(folder).map((entry) => join(folder, entry)),
  );
  const homes = [process.env.JAVA_HOME ?? "", ...installed.flatMap((home) => [home, join(home, "Contents", "Home")])];
  const [newest] = homes
    .filter((home) => versionOf(home) >= OLDEST_VERSION)
    .sort((a, b) => versionOf(b) - versionOf(a));
  if (newest !== undefined) return join(newest, "bin", name);
  console.error(
    `this needs a JDK ${OLDEST_VERSION} or later: install one from https://adoptium.net, and set JAVA_HOME`,
  );
  process.exit(1);
}
