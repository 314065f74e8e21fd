/** Compiles and runs Java with the JDK that is the oracle. */
import { spawnSync } from "node:child_process";
import { jdkTool } from "../src/jvm/jdk.ts";
import { FAST_START, newestJdk } from "./jdk.ts";

const JVM_OPTIONS = ["-Dstdout.encoding=UTF-8", "-Duser.language=en", "-Duser.country=US", "-Duser.timezone=UTC"];
const JAVAC_OPTIONS = ["--release", "25", "-nowarn", "-Xmaxerrs", "1000", "-encoding", "UTF-8"];
const CAPTURE = { encoding: "utf8", maxBuffer: 2 ** 28 } as const;

/** Gives the errors, or null if there are none. */
export function javac(sources: readonly string[], sourcePath: string, classes: string): string | null {
  const words = [...FAST_START.map((flag) => `-J${flag}`), ...JAVAC_OPTIONS, "-sourcepath", sourcePath, "-d", classes];
  const { status, stderr } = spawnSync(jdkTool("javac", newestJdk()), [...words, ...sources], CAPTURE);
  return status === 0 ? null : stderr;
}

/** Gives the standard output. Past `timeout` milliseconds, it throws Node's error with the code `ETIMEDOUT`. */
export function java(classes: string, words: readonly string[], env: NodeJS.ProcessEnv = {}, timeout?: number): string {
  const command = [...FAST_START, ...JVM_OPTIONS, "-cp", classes, ...words];
  const { status, stdout, stderr, error } = spawnSync(jdkTool("java", newestJdk()), command, {
    ...CAPTURE,
    env: { ...process.env, ...env },
    timeout,
  });
  if (error !== undefined) throw error;
  if (status !== 0) throw new Error(`${words[0]} fails on the JVM:\n${stderr}`);
  return stdout;
}
