/** The JVM in which generators run. `jvm/` has its other side, which ends when its input does, and so with gwtc. */

import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { Socket } from "node:net";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { digestOf } from "../files/digests.ts";
import { makeTemporaryFolder } from "../files/temporary-folder.ts";
import { writeFile } from "../files/write-file.ts";
import { installedPath } from "../installation/installation.ts";
import { cachedFolder, jdkTool, runJavac } from "./jdk.ts";
import { NO_JDK } from "./requirements.ts";
import type { Question } from "./transcript.ts";

const MARK = "#gwtc ";
const KEPT_OUTPUT = 10;
/** What Node's timers can count. */
const LONGEST_WAIT = 2 ** 31 - 1;

const FLAGS = [
  "-XX:TieredStopAtLevel=1",
  "-XX:+UseSerialGC",
  "-XX:+ExitOnOutOfMemoryError",
  "-Xss16m",
  "-Dfile.encoding=UTF-8",
  "-Djava.awt.headless=true",
  "-Djava.system.class.loader=gwtc.boot.ProjectLoader",
  // Guice 3, on which GIN stands, defines classes by reflection.
  "--add-opens=java.base/java.lang=ALL-UNNAMED",
  // GIN warns of each class that the JDK makes to speed up reflection.
  "-Dsun.reflect.inflationThreshold=2147483647",
];

export interface HostSettings {
  /** Absolute paths. */
  readonly classpath: readonly string[];
  /** Those of them that make up gwt-dev. */
  readonly gwtDev: readonly string[];
  readonly encoding: string;
  /** Changes with gwt-dev and the JDK. */
  readonly toolsVersion: string;
  /** Changes with anything that a running JVM cannot take up. */
  readonly version: string;
}

/** The JVM has ended, or has been ended. */
export class HostLost extends Error {
  constructor(
    message: string,
    readonly hints: readonly string[],
  ) {
    super(message);
  }
}

export type Listener = (kind: string, fields: readonly Buffer[]) => void;

export class Host {
  /** The answers about the classes that it has loaded, which hold for its whole life. */
  readonly code = new Map<string, Question>();
  /** The build whose types it has, and how many it has served. */
  owner: object | null = null;
  builds = 0;
  readonly #output: string[] = [];
  readonly #ended: Promise<void>;
  #lost: HostLost | null = null;
  #waiting: { onMessage: Listener; reject(error: unknown): void } | null = null;

  static async start(settings: HostSettings): Promise<Host> {
    const classes = await compileHost(settings);
    const scratch = makeTemporaryFolder("gwtc-jvm-");
    // A command line may be too short for it.
    writeFile(join(scratch, "classpath"), settings.classpath.join("\n"));
    const properties = {
      "gwtc.classpath": join(scratch, "classpath"),
      "gwtc.encoding": settings.encoding,
      "java.io.tmpdir": scratch,
    };
    const manager = readFileSync(join(classes, "security-flag"), "utf8").split(" ").filter(Boolean);
    const defined = Object.entries(properties).map(([name, value]) => `-D${name}=${value}`);
    const args = [...FLAGS, ...manager, ...defined, "-cp", classes, "gwtc.host.Host"];
    const child = spawn(jdkTool("java"), args, { env: withUtf8Paths(process.env) });
    return new Host(child, scratch, settings.version);
  }

  private constructor(
    private readonly child: ChildProcessWithoutNullStreams,
    scratch: string,
    readonly version: string,
  ) {
    createInterface(child.stdout).on("line", (line) => this.#receive(line));
    createInterface(child.stderr).on("line", (line) => this.#keep(line));
    // Its end is reported below.
    child.stdin.on("error", () => {});
    this.#ended = new Promise((resolve) => {
      const end = (how: string) => {
        this.#lose(new HostLost(how, this.#output));
        rmSync(scratch, { recursive: true, force: true });
        resolve();
      };
      child.on("error", (error) => end(`cannot start its JVM: ${error.message}`));
      child.on("exit", (status, signal) => {
        const report = () => end(`has ended its JVM, with ${signal ?? `status ${status}`}`);
        // Its last words may be on their way, but a process that it has started may keep the streams open.
        const timer = setTimeout(report, 500);
        child.on("close", () => {
          clearTimeout(timer);
          report();
        });
      });
    });
    this.#keepAlive(false);
  }

  get isAlive(): boolean {
    return this.#lost === null;
  }

  send(...fields: readonly string[]): void {
    this.child.stdin.write(`${fields.map((field) => Buffer.from(field).toString("base64")).join(" ")}\n`);
  }

  /** Sends a command, and gives the fields of its result, or null if it has failed. It throws `HostLost`. */
  async command(fields: readonly string[], seconds: number, listener: Listener): Promise<string[] | null> {
    if (this.#lost !== null) throw this.#lost;
    const timer = setTimeout(
      () => this.#abandon(new HostLost(`has not finished after ${seconds} s`, ["--generator-timeout allows more"])),
      Math.min(seconds * 1000, LONGEST_WAIT),
    );
    this.#keepAlive(true);
    try {
      return await new Promise((resolve, reject) => {
        const onMessage: Listener = (kind, rest) => {
          if (kind === "done") resolve(rest.map(String));
          else if (kind === "failed") resolve(null);
          else listener(kind, rest);
        };
        this.#waiting = { onMessage, reject };
        this.send(...fields);
      });
    } finally {
      clearTimeout(timer);
      this.#waiting = null;
      this.#keepAlive(false);
    }
  }

  async close(): Promise<void> {
    this.#keepAlive(true);
    this.child.stdin.end();
    await this.#ended;
    this.#keepAlive(false);
  }

  #receive(line: string): void {
    if (!line.startsWith(MARK)) {
      this.#keep(line);
      return;
    }
    const [kind, ...fields] = line
      .slice(MARK.length)
      .split(" ")
      .map((field) => Buffer.from(field, "base64"));
    try {
      this.#waiting?.onMessage(String(kind), fields);
    } catch (error) {
      this.#waiting?.reject(error);
      this.#abandon(new HostLost("has been stopped", []));
    }
  }

  #keep(line: string): void {
    if (line.trim() === "" || /^(WARNING|NOTE): |\[warning\]\[cds\]|VM warning: /.test(line)) return;
    if (this.#output.push(line.slice(0, 300)) > KEPT_OUTPUT) this.#output.shift();
  }

  #abandon(why: HostLost): void {
    this.#lose(why);
    this.child.kill("SIGKILL");
  }

  #lose(why: HostLost): void {
    this.#lost ??= why;
    this.#waiting?.reject(this.#lost);
  }

  /** An idle JVM does not keep Node from ending. */
  #keepAlive(isNeeded: boolean): void {
    const { child } = this;
    const sockets = [child.stdin, child.stdout, child.stderr].filter((stream) => stream instanceof Socket);
    for (const handle of [child, ...sockets]) handle[isNeeded ? "ref" : "unref"]();
  }
}

/** It uses gwt-dev's inner classes, and so is compiled for each gwt-dev. */
function compileHost({ gwtDev, toolsVersion }: HostSettings): Promise<string> {
  const sources = ["jvm/gwtc/boot", "jvm/gwtc/host"]
    .map(installedPath)
    .flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)));
  const digest = digestOf(toolsVersion, ...sources.map((path) => readFileSync(path)));
  return cachedFolder(`generator-host-${digest}`, async (folder) => {
    const args = ["-d", ".", "-implicit:none", "-sourcepath", ".", "-cp", gwtDev.join(delimiter), ...sources];
    const failed =
      "gwtc cannot run generators with this JDK and gwt-dev: it needs a JDK 11 or later, and gwt-dev 2.8.2 to 2.13";
    await runJavac(folder, args, failed, `${NO_JDK.what}: ${NO_JDK.remedy}`);
    // A class file tells the JDK's version. From 18 to 23 a security manager must be allowed, and later it cannot be.
    const version = readFileSync(join(folder, "gwtc/boot/Watch.class")).readUInt16BE(6) - 44;
    writeFile(join(folder, "security-flag"), version >= 18 && version < 24 ? "-Djava.security.manager=allow" : "");
  });
}

/** On Linux, a JVM in the C locale cannot open a file whose name is not ASCII. */
function withUtf8Paths(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const isUtf8 = /utf-?8/i.test(env.LC_ALL || env.LC_CTYPE || env.LANG || "");
  return isUtf8 || process.platform !== "linux" ? env : { ...env, LC_ALL: "C.UTF-8" };
}
