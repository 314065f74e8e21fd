/** Gets one build the runs of its generators: from an earlier build's transcript while that holds, and then from a JVM. */

import { join, resolve } from "node:path";
import { once } from "../collections/once.ts";
import { digestOf } from "../files/digests.ts";
import { Host, HostLost, type Listener } from "./host.ts";
import type { ProjectView } from "./project-view.ts";
import {
  type Question,
  type Request,
  type Run,
  readTranscript,
  type Transcript,
  writeTranscript,
} from "./transcript.ts";

/** gwt-dev may have to compile all of gwt-user for it, which is no generator's fault. */
const SECONDS_FOR_TYPES = 1800;
const OF_PERMUTATION: ReadonlySet<string> = new Set(["property", "rule"]);
/** What has been said of loaded classes stays true for later builds. */
const OF_PROCESS: ReadonlySet<string> = new Set(["code", "failed code", "unknown code"]);

/** What a process keeps from build to build. */
export interface JvmMemory {
  host: Host | null;
  transcript: Transcript | null;
}

export interface JvmOptions {
  readonly cacheDir?: string;
  readonly seconds: number;
  /** Without it, the JVM ends with this build. */
  readonly memory?: JvmMemory;
}

/** Answers a question whose answer depends on the permutation. */
export type Permutation = (topic: string, name: string) => readonly string[];

export class JvmBuild {
  /** The files that gwt-dev cannot compile, each with its first error, and javac's errors. They explain a failure. */
  readonly unseen = new Map<string, string>();
  readonly javacErrors = new Map<string, readonly [file: string, line: number, message: string]>();
  readonly #memory: JvmMemory;
  readonly #key = once(() => this.project.key());
  /** This build's, in their order. */
  readonly #runs: Run[] = [];
  /** How many of them the JVM has done. */
  #executed = 0;
  #isReplaying = true;
  #isSaved = true;
  #lost: HostLost | null = null;

  /** The earlier runs whose input is unchanged. */
  readonly #earlier = once((): readonly Run[] => {
    const path = this.#transcriptPath();
    const transcript = this.#memory.transcript ?? (path === null ? null : readTranscript(path));
    if (transcript?.key !== this.#key()) return [];
    const stale = transcript.runs.findIndex(({ questions }) =>
      questions.some((question) => !OF_PERMUTATION.has(question[0]) && !this.#stillHolds(question)),
    );
    return stale < 0 ? transcript.runs : transcript.runs.slice(0, stale);
  });

  constructor(
    private readonly project: ProjectView,
    private readonly options: JvmOptions,
  ) {
    this.#memory = options.memory ?? { host: null, transcript: null };
  }

  remembers(generator: string): boolean {
    return this.#earlier().some((run) => run.generator === generator);
  }

  /** A request that this build has had before gives the same object. It throws `HostLost`. */
  async run(request: Request, permutation: Permutation): Promise<Run> {
    const serves = (run: Run) =>
      run.generator === request.generator &&
      run.requested === request.requested &&
      run.questions.every(
        ([topic, name, answer]) => !OF_PERMUTATION.has(topic) || isSame(permutation(topic, name), answer),
      );
    const done = this.#runs.find(serves);
    if (done !== undefined) return done;
    const next = this.#isReplaying ? this.#earlier()[this.#runs.length] : undefined;
    const run =
      next && isSame(next.given, request.given) && serves(next) ? next : await this.#live(request, permutation);
    this.#runs.push(run);
    return run;
  }

  async finish(): Promise<void> {
    const { host } = this.#memory;
    if (!this.#isSaved) {
      const failed = this.#runs.findIndex(({ answer }) => answer === null);
      const transcript = { key: this.#key(), runs: this.#runs.slice(0, failed < 0 ? undefined : failed) };
      this.#memory.transcript = transcript;
      const path = this.#transcriptPath();
      // A generator may keep what it has read for an earlier build in a static field.
      if (path !== null && host?.builds === 1) writeTranscript(path, transcript);
      this.#isSaved = true;
    }
    if (this.options.memory === undefined) await host?.close();
  }

  #stillHolds([topic, name, answer]: Question): boolean {
    return isSame(this.project.answer(topic, name), answer);
  }

  #transcriptPath(): string | null {
    const { cacheDir, memory } = this.options;
    const { module } = this.project;
    const name = digestOf(JSON.stringify([process.cwd(), module.name, module.outputName, memory === undefined]));
    return cacheDir === undefined ? null : join(cacheDir, "generators", `${name}.json`);
  }

  async #live(request: Request, permutation: Permutation): Promise<Run> {
    if (this.#lost !== null) throw this.#lost;
    this.#isReplaying = false;
    const run = emptyRun(request);
    try {
      const host = await this.#open(run);
      if (host === null) return run;
      for (const earlier of this.#runs.slice(this.#executed)) await this.#repeat(host, earlier, run, permutation);
      await this.#execute(host, run, permutation);
      this.#executed = this.#runs.length + 1;
      this.#isSaved = false;
      return run;
    } catch (error) {
      if (error instanceof HostLost) this.#lost = error;
      throw error;
    }
  }

  /** Brings the JVM to where it would be without a cache. Whatever is new in that becomes a part of the `current` run. */
  async #repeat(host: Host, earlier: Run, current: Run, permutation: Permutation): Promise<void> {
    const again = emptyRun(earlier);
    const asBefore: Permutation = (topic, name) =>
      earlier.questions.find((asked) => asked[0] === topic && asked[1] === name)?.[2] ?? permutation(topic, name);
    await this.#execute(host, again, asBefore);
    current.questions.push(...again.questions.filter(([topic]) => !OF_PERMUTATION.has(topic)));
    current.classes.push(...again.classes.filter(([name]) => !earlier.classes.some(([known]) => known === name)));
    current.files.push(...again.files.filter(({ path }) => !earlier.files.some((known) => known.path === path)));
  }

  async #execute(host: Host, run: Run, permutation: Permutation): Promise<void> {
    for (const [name, source] of run.given) host.send("generated", name, source);
    const listener = this.#listener(host, run, permutation);
    const result = await host.command(["run", run.generator, run.requested], this.options.seconds, listener);
    run.answer = result?.[0] ?? null;
  }

  /** A JVM that has this build's types. Null after errors, which are in the log of `run`. */
  async #open(run: Run): Promise<Host | null> {
    const { project, options } = this;
    let { host } = this.#memory;
    if (host?.isAlive && host.owner === this) return host;
    const code = [...(host?.code.values() ?? [])];
    const isCurrent = code.every((question) => question[0] === "unknown code" || this.#stillHolds(question));
    if (host?.isAlive && host.version === project.settings().version && isCurrent) run.questions.push(...code);
    else {
      await host?.close();
      host = await Host.start(project.settings());
      this.#memory.host = host;
    }
    host.builds++;
    this.#executed = 0;
    const { name, outputName } = project.module;
    // gwt-dev trusts a cached unit without asking which of its versions has compiled it.
    const units = options.cacheDir && resolve(options.cacheDir, "generators", project.settings().toolsVersion);
    host.send("begin", name, outputName, units ?? "");
    for (const fields of project.describeSources()) host.send("source", ...fields);
    const listener = this.#listener(host, run, () => []);
    if ((await host.command(["open"], SECONDS_FOR_TYPES, listener)) === null) return null;
    host.owner = this;
    return host;
  }

  #listener(host: Host, run: Run, permutation: Permutation): Listener {
    const asked = new Set<string>();
    return (kind, fields) => {
      const [first = "", second = "", third = ""] = (kind === "file" ? fields.slice(0, 2) : fields).map(String);
      if (kind === "ask") {
        const answer = OF_PERMUTATION.has(first) ? permutation(first, second) : this.project.answer(first, second);
        const question: Question = [first, second, answer];
        const key = `${first} ${second}`;
        if (!asked.has(key)) run.questions.push(question);
        asked.add(key);
        if (OF_PROCESS.has(first) && !host.code.has(key)) host.code.set(key, question);
        host.send("answer", ...answer);
      } else if (kind === "log") run.log.push({ isError: first === "ERROR", lines: fields.slice(1).map(String) });
      else if (kind === "class") run.classes.push([first, second]);
      else if (kind === "file")
        run.files.push({ path: first, visibility: second, base64: fields[2]?.toString("base64") ?? "" });
      else if (kind === "javac") this.javacErrors.set(fields.join(), [first, Number(second), third]);
      else if (kind === "unseen" && !this.unseen.has(first)) this.unseen.set(first, second);
    };
  }
}

function emptyRun({ generator, requested, given }: Request): Run {
  return { generator, requested, given, questions: [], log: [], classes: [], files: [], answer: null };
}

function isSame(a: readonly unknown[], b: readonly unknown[]): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}
