/** Runs the JDK's tools and Maven, which only servlets need, and keeps what they fetch or build. */

import { execFile } from "node:child_process";
import { existsSync, readdirSync, renameSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { InputError } from "../diagnostics/input-error.ts";
import { makeTemporaryFolder } from "../files/temporary-folder.ts";
import { writeFile } from "../files/write-file.ts";
import type { ServletApi } from "./servlet-api.ts";

const TOMCAT_VERSIONS: Readonly<Record<ServletApi, string>> = { jakarta: "10.1.48", javax: "9.0.111" };
const NO_JDK = "servlets and wars need a JDK, 11 or later: install one, and put it on the PATH or in JAVA_HOME";

/** Without a JDK's home, the tool is left to be found on the PATH. */
export function jdkTool(name: "java" | "javac", home = process.env.JAVA_HOME): string {
  return home ? join(home, "bin", name) : name;
}

function run(command: string, args: readonly string[], cwd: string, missing: string, failed: string): Promise<void> {
  return new Promise((resolve, reject) =>
    execFile(command, args, { cwd, maxBuffer: 1 << 26, shell: command.endsWith(".cmd") }, (error, stdout, stderr) => {
      if (error === null) resolve();
      else if (error.code === "ENOENT") reject(new InputError(missing));
      else reject(new InputError(failed, ...(stdout + stderr).trim().split("\n").slice(0, 60)));
    }),
  );
}

/** The arguments go in a file in `folder`, as a command line may be too short for them. */
export function javac(folder: string, args: readonly string[], failed: string): Promise<void> {
  writeFile(join(folder, "javac.args"), args.map((arg) => JSON.stringify(arg)).join("\n"));
  const flags = ["-J-Dfile.encoding=UTF-8", "-J-XX:TieredStopAtLevel=1", "-g", "-nowarn", "-proc:none", "@javac.args"];
  return run(jdkTool("javac"), flags, folder, NO_JDK, failed);
}

/** A folder that `fill` has filled, now or before. It appears whole or not at all. */
export async function cachedFolder(name: string, fill: (folder: string) => Promise<void>): Promise<string> {
  const folder = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "gwtc", name);
  if (existsSync(folder)) return folder;
  const draft = makeTemporaryFolder(`${name}-`, dirname(folder));
  try {
    await fill(draft);
    if (!existsSync(folder)) renameSync(draft, folder);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return folder;
}

/** The jars of Maven artifacts, each given as `group:name:version`. */
export async function fetchJars(name: string, artifacts: readonly string[], missing: string): Promise<string[]> {
  const folder = await cachedFolder(name, async (draft) => {
    for (const artifact of artifacts) {
      const args = ["-q", "-B", "dependency:copy", `-Dartifact=${artifact}`, "-DoutputDirectory=."];
      await run(
        process.platform === "win32" ? "mvn.cmd" : "mvn",
        args,
        draft,
        missing,
        `Maven cannot fetch ${artifact}`,
      );
    }
  });
  return readdirSync(folder).map((file) => join(folder, file));
}

/** They hold the servlet API too. */
export async function tomcatJars(api: ServletApi): Promise<string[]> {
  if (process.env.GWTC_TOMCAT) return process.env.GWTC_TOMCAT.split(delimiter);
  const version = TOMCAT_VERSIONS[api];
  const artifacts = [
    `org.apache.tomcat.embed:tomcat-embed-core:${version}`,
    `org.apache.tomcat:tomcat-annotations-api:${version}`,
  ];
  const missing = `servlets need a JDK and Tomcat: install Maven, which fetches it, or set GWTC_TOMCAT to the jars of ${artifacts.join(" and ")}`;
  return fetchJars(`tomcat-${version}`, artifacts, missing);
}

/** What Tomcat needs for JSPs, besides its own jars. */
export async function jspJars(api: ServletApi): Promise<string[]> {
  const version = TOMCAT_VERSIONS[api];
  const artifacts = [
    `org.apache.tomcat.embed:tomcat-embed-jasper:${version}`,
    `org.apache.tomcat.embed:tomcat-embed-el:${version}`,
    "org.eclipse.jdt:ecj:3.33.0",
  ];
  const missing = `JSPs need Jasper: install Maven, which fetches it, or add the jars of ${artifacts.join(", ")} to GWTC_TOMCAT`;
  if (!process.env.GWTC_TOMCAT) return fetchJars(`jasper-${version}`, artifacts, missing);
  if (process.env.GWTC_TOMCAT.includes("jasper")) return [];
  throw new InputError(missing);
}
