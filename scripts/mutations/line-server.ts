/** A child process that answers each line with a line, and is started again after it has died or hung. */
import { type ChildProcessByStdio, spawn } from "node:child_process";
import { createInterface } from "node:readline";
import type { Readable, Writable } from "node:stream";

const PATIENCE_MILLISECONDS = 90_000;

export class LineServer {
  #running: { child: ChildProcessByStdio<Writable, Readable, null>; lines: AsyncIterator<string> } | null = null;

  constructor(
    private readonly command: string,
    private readonly words: readonly string[],
  ) {}

  /** Null if no answer comes. */
  async ask(line: string): Promise<string | null> {
    this.#running ??= this.#start();
    const { child, lines } = this.#running;
    const timer = setTimeout(() => child.kill("SIGKILL"), PATIENCE_MILLISECONDS);
    child.stdin.write(`${line}\n`);
    const answer = await lines.next();
    clearTimeout(timer);
    if (answer.done) this.stop();
    return answer.done ? null : answer.value;
  }

  stop(): void {
    this.#running?.child.kill("SIGKILL");
    this.#running = null;
  }

  #start() {
    const child = spawn(this.command, this.words, { stdio: ["pipe", "pipe", "inherit"] });
    return { child, lines: createInterface({ input: child.stdout })[Symbol.asyncIterator]() };
  }
}
