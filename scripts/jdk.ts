/** Finds the newest JDK on this machine, which is the oracle for expected output. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const USUAL_FOLDERS = ["/usr/lib/jvm", "/Library/Java/JavaVirtualMachines"];
const OLDEST_VERSION = 25;

export const FAST_START = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xshare:auto"];

export interface Jdk {
  readonly home: string;
  readonly version: number;
}

export function versionOf(home: string): number {
  const release = join(home, "release");
  return existsSync(release) ? Number(/JAVA_VERSION="(\d+)/.exec(readFileSync(release, "utf8"))?.[1] ?? 0) : 0;
}

export function findJdk(): Jdk | null {
  const installed = USUAL_FOLDERS.filter(existsSync).flatMap((folder) =>
    readdirSync(folder).map((entry) => join(folder, entry)),
  );
  const homes = [process.env.JAVA_HOME ?? "", ...installed.flatMap((home) => [home, join(home, "Contents", "Home")])];
  const found = homes.map((home) => ({ home, version: versionOf(home) })).filter(({ version }) => version > 0);
  return found.sort((a, b) => b.version - a.version)[0] ?? null;
}

/** Its home. Ends the process with advice when there is no JDK that knows all of the fixtures' Java. */
export function newestJdk(): string {
  const jdk = findJdk();
  if (jdk !== null && jdk.version >= OLDEST_VERSION) return jdk.home;
  console.error(
    `this needs a JDK ${OLDEST_VERSION} or later: install one from https://adoptium.net, and set JAVA_HOME`,
  );
  process.exit(1);
}
