/** Runs the JDK's tools and Maven, and keeps what they fetch or build. */

import { execFile } from "node:child_process";
import { existsSync, renameSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { InputError } from "../diagnostics/input-error.ts";
import { makeTemporaryFolder } from "../files/temporary-folder.ts";
import { writeFile } from "../files/write-file.ts";

/** Without a JDK's home, the tool is left to be found on the PATH. */
export function jdkTool(name: "java" | "javac", home = process.env.JAVA_HOME): string {
  return home ? join(home, "bin", name) : name;
}

export function runTool(
  command: string,
  args: readonly string[],
  cwd: string,
  missing: string,
  failed: string,
  env = process.env,
): Promise<void> {
  const options = { cwd, env, maxBuffer: 1 << 26, shell: command.endsWith(".cmd") };
  return new Promise((resolve, reject) =>
    execFile(command, args, options, (error, stdout, stderr) => {
      if (error === null) resolve();
      else if (error.code === "ENOENT") reject(new InputError(missing));
      else reject(new InputError(failed, ...(stdout + stderr).trim().split("\n").slice(0, 60)));
    }),
  );
}

/** The arguments go in a file in `folder`, as a command line may be too short for them. */
export function runJavac(folder: string, args: readonly string[], failed: string, missing: string): Promise<void> {
  writeFile(join(folder, "javac.args"), args.map((arg) => JSON.stringify(arg)).join("\n"));
  const processing = args.includes("-processor") ? [] : ["-proc:none"];
  const flags = ["-J-Dfile.encoding=UTF-8", "-J-XX:TieredStopAtLevel=1", "-g", "-nowarn", ...processing, "@javac.args"];
  return runTool(jdkTool("javac"), flags, folder, missing, failed);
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
