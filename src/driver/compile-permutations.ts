/**
 * Compiles a module once for each distinct set of answers to the requests that its code reaches. Compiling is
 * deterministic, so property values that answer every request of an earlier compile alike would only repeat it.
 */

import type { GeneratedScript } from "../backend/generate.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import { digestOf } from "../files/digests.ts";
import { findWrittenClass } from "../frontend/declare/written-names.ts";
import type { IrClass } from "../ir/nodes.ts";
import { checkPermutationCount, type Decision, decide } from "../modules/permutations.ts";
import type { Place } from "../modules/xml.ts";
import { Binder } from "./binding.ts";
import { CollapsedAnswers, type Read } from "./collapsed-answers.ts";
import { startingWith } from "./entry-points.ts";
import { withFirstLines } from "./first-line.ts";
import type { OpenModule } from "./open-module.ts";
import type { ModuleOptions } from "./options.ts";
import { digestOfJob } from "./script-cache.ts";
import type { LinkedProgram } from "./script-job.ts";
import { ScriptWorkers } from "./script-workers.ts";
import type { Unfinished } from "./variants.ts";

type AnswerTo = (requested: string, request: () => Place) => Promise<string | null>;

/** The script is null after errors, and in a permutation of another shard. */
type Make = (program: LinkedProgram, index: number) => Promise<{ readonly script: Promise<GeneratedScript | null> }>;

interface Compiled {
  /** For each requested class, in the order of the requests. */
  readonly answers: ReadonlyMap<string, { readonly answer: string | null; readonly request: () => Place }>;
  /** Null after errors. */
  readonly made: { readonly script: Promise<GeneratedScript | null> } | null;
}

const makeAtOnce: Make = async (program) => ({ script: Promise.resolve(await program.finish()) });

export class PermutationCompiler {
  /** Of all that the scripts are made from. It is taken only for a shard. */
  digest = "";
  readonly #binder: Binder;
  readonly #compiled: Compiled[] = [];

  constructor(
    private readonly opened: OpenModule,
    private readonly entry: IrClass,
    report: Report,
  ) {
    this.#binder = new Binder(opened.module, opened.generators.input.facts, opened.generators, report);
  }

  /** Null if any permutation cannot be linked. Every shard links them all, since only that tells which there are. */
  async compileAll({ workers, shard }: ModuleOptions): Promise<Decision<Unfinished | null> | null> {
    const { properties, rules } = this.opened.module;
    const collapsed = new CollapsedAnswers(properties);
    const threads = new ScriptWorkers(workers);
    const make: Make = async (program, index) => {
      if (shard !== undefined) this.digest = digestOf(this.digest, digestOfJob(program.job()));
      const isOwn = shard === undefined || index % shard.count === shard.number - 1;
      return isOwn ? threads.add(program) : { script: Promise.resolve(null) };
    };
    const find = (read: Read) =>
      this.#find(make, (requested, request) => {
        const ask = (other: Read) => this.#binder.answer(requested, other, request);
        return collapsed.isEmpty ? ask(read) : collapsed.answer(requested, read, ask);
      });
    try {
      await decide(properties, async (read) => {
        const isFirst = this.#compiled.length === 0;
        const requests = [...(await find(read)).answers.keys()];
        if (!isFirst || !collapsed.isEmpty) return;
        const numbers = new Map<unknown, number>(rules.map((rule, index) => [rule, index]));
        await checkPermutationCount(properties, (value) =>
          requests.map((requested) => numbers.get(this.#binder.ruleFor(requested, value))).join(),
        );
      });
      if (this.#compiled.some(({ made }) => made === null)) return null;
      await threads.drain();
      // Only the optimized code tells which constants it needs, and so which further properties matter.
      return await decide(properties, async (read) => {
        const shared = await (await find(read)).made?.script;
        return shared ? this.#withConstants(shared, read, collapsed.isEmpty ? null : collapsed) : null;
      });
    } finally {
      await threads.stop();
    }
  }

  /** For one value of each property. Null after errors. */
  async compile(read: Read): Promise<GeneratedScript | null> {
    const { made } = await this.#find(makeAtOnce, (requested, request) =>
      this.#binder.answer(requested, read, request),
    );
    const shared = await made?.script;
    if (!shared) return null;
    return withFirstLines(shared, [(await this.#withConstants(shared, read, null)).constants], this.opened.module);
  }

  async #withConstants(shared: GeneratedScript, read: Read, collapsed: CollapsedAnswers | null): Promise<Unfinished> {
    const groups = new Set<string>();
    const noting = (name: string) => {
      groups.add(`${name}=${collapsed?.groupOf(name, read(name))}`);
      return read(name);
    };
    const constants: Map<string, string>[] = [];
    for (const { code, outerNames = code } of [shared, ...shared.fragments]) {
      const values = this.opened.generators.generation.constants.valuesIn(outerNames, noting);
      constants.push(new Map([...values, ...((await collapsed?.selectorsIn(code, read)) ?? [])]));
    }
    return { shared, constants, group: collapsed && [...groups].sort().join() };
  }

  async #answersAlike({ answers }: Compiled, answerTo: AnswerTo): Promise<boolean> {
    for (const [requested, { answer, request }] of answers) {
      if ((await answerTo(requested, request)) !== answer) return false;
    }
    return true;
  }

  async #find(make: Make, answerTo: AnswerTo): Promise<Compiled> {
    const { module, program } = this.opened;
    for (const earlier of this.#compiled) if (await this.#answersAlike(earlier, answerTo)) return earlier;
    const answers = new Map<string, { answer: string | null; request: () => Place }>();
    const linked = await program.link(
      startingWith(this.opened.exporting(), this.entry),
      "module",
      module.outputName,
      async (made) => {
        const { requested } = made;
        const isRequested = (written: string) => findWrittenClass(written, program.classes)?.name === requested;
        const request = () =>
          module.entryPoints.find(({ className }) => made.position.file === "" && isRequested(className)) ??
          program.placeOf(made.position);
        const answer = await answerTo(requested, request);
        answers.set(requested, { answer, request });
        return answer;
      },
    );
    const compiled = { answers, made: linked && (await make(linked, this.#compiled.length)) };
    this.#compiled.push(compiled);
    return compiled;
  }
}
