/** The fixtures: programs under `fixtures/`, each with a `main`, and files under `fixtures/errors/` that must not compile. */
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("../fixtures", import.meta.url));

export interface Fixture {
  /** Its path under `fixtures/`, without the extension. */
  readonly name: string;
  readonly className: string;
  /** The classpath. Packages below it hold the classes that a fixture shares or needs elsewhere. */
  readonly folder: string;
  readonly source: string;
  /** What the JVM prints for a program; the lines of javac's errors for a file that must not compile. */
  readonly expected: string;
  readonly mustFail: boolean;
}

export function listFixtures(): Fixture[] {
  const paths = readdirSync(ROOT, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".java"))
    .sort();
  return paths
    .filter((path) => !/^package /m.test(readFileSync(join(ROOT, path), "utf8")))
    .map((path) => {
      const name = path.slice(0, -".java".length).split(sep).join("/");
      const folder = join(ROOT, dirname(path));
      const expected = join(ROOT, `${name}.out`);
      return {
        name,
        className: basename(name),
        folder,
        source: join(ROOT, path),
        expected,
        mustFail: name.startsWith("errors/"),
      };
    });
}

export interface ScriptRun {
  readonly stdout: string;
  readonly stderr: string;
  readonly status: number | null;
}

/** Runs a fixture's script in the time zone in which the JVM ran it. */
export function runFixture(script: string, env: NodeJS.ProcessEnv = {}): ScriptRun {
  const { stdout, stderr, status } = spawnSync(process.execPath, ["--stack-size=3900", "-"], {
    input: script,
    encoding: "utf8",
    env: { TZ: "UTC", ...env },
    maxBuffer: 2 ** 26,
    timeout: 60_000,
  });
  return { stdout, stderr, status };
}
