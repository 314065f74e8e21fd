/** The state of one compile: what it has reported, and how long each stage took. */
import { type Diagnostic, errorAt, type Report } from "../diagnostics/diagnostic.ts";
import { InputError } from "../diagnostics/input-error.ts";
import { type Message, toMessages } from "../diagnostics/render.ts";
import type { SourceFile } from "../diagnostics/source-file.ts";
import { HeapTooSmall } from "./large-thread.ts";
import type { CompileResult, Permutation } from "./options.ts";

export class Compilation {
  readonly #diagnostics: Diagnostic[] = [];
  readonly #timings: Record<string, number> = {};
  #sourceCount = 0;
  #lastLap = performance.now();

  /** `remaining` is the most characters of source that this thread should take. */
  constructor(
    private remaining = Infinity,
    readonly announce: (doing: string) => void = () => {},
  ) {}

  noteSource({ text }: SourceFile): void {
    this.remaining -= text.length;
    if (this.remaining < 0) throw new HeapTooSmall();
    this.announce(`reading sources: ${++this.#sourceCount}`);
  }

  /** Adds what only the classpath can tell, once that is open. */
  explain = (diagnostic: Diagnostic): Diagnostic => diagnostic;

  readonly report: Report = (diagnostic) => {
    const { topic, severity } = diagnostic;
    if (topic !== undefined && this.#diagnostics.some((other) => other.topic === topic && other.severity === severity))
      return;
    this.#diagnostics.push(this.explain(diagnostic));
  };

  get diagnostics(): readonly Diagnostic[] {
    return this.#diagnostics;
  }

  get messages(): Message[] {
    return toMessages(this.#diagnostics);
  }

  get failed(): boolean {
    return this.#diagnostics.some(({ severity }) => severity === "error");
  }

  /** Counts the time since the last lap towards a stage. */
  readonly lap = (stage: string): void => {
    const now = performance.now();
    this.#timings[stage] = (this.#timings[stage] ?? 0) + now - this.#lastLap;
    this.#lastLap = now;
  };

  /** Counts work towards its own stage, although another stage asks for it. */
  measure<T>(stage: string, work: () => T): T {
    const start = performance.now();
    const result = work();
    const elapsed = performance.now() - start;
    this.#timings[stage] = (this.#timings[stage] ?? 0) + elapsed;
    this.#lastLap += elapsed;
    return result;
  }

  /** `stages` gives null after errors. */
  async run(stages: () => Promise<readonly Permutation[] | null>): Promise<CompileResult> {
    let permutations: readonly Permutation[] | null = null;
    try {
      permutations = await stages();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.report(errorAt(null, 0, error.message, ...error.hints));
    }
    if (permutations === null && !this.failed) throw new Error("the compile failed, but no stage has said why");
    return {
      ok: !this.failed,
      messages: this.messages,
      permutations: permutations ?? [],
      timings: this.#timings,
    };
  }
}
