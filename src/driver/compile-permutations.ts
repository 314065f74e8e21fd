/**
 * Compiles a module once for each distinct set of answers to the requests that its code reaches. Compiling is
 * deterministic, so property values that answer every request of an earlier compile alike would only repeat it.
 */
import type { GeneratedScript } from "../backend/generate.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import type { IrClass } from "../ir/nodes.ts";
import { checkPermutationCount, type Decision, decide, mapDecision, resultsOf } from "../modules/permutations.ts";
import type { Place } from "../modules/xml.ts";
import { Binder } from "./binding.ts";
import { CollapsedAnswers, type Read } from "./collapsed-answers.ts";
import { startingWith } from "./entry-points.ts";
import { withFirstLines } from "./first-line.ts";
import type { OpenModule } from "./open-module.ts";
import { type SelectedScript, type Variant, Variants } from "./variants.ts";

type AnswerTo = (requested: string, request: () => Place) => Promise<string | null>;

interface Compiled {
  /** For each requested class, in the order of the requests. */
  readonly answers: ReadonlyMap<string, { readonly answer: string | null; readonly request: () => Place }>;
  readonly script: GeneratedScript | null;
}

export class PermutationCompiler {
  readonly #binder: Binder;
  readonly #compiled: Compiled[] = [];
  /** Different answers may still give the same text. */
  readonly #byCode = new Map<string, GeneratedScript>();

  constructor(
    private readonly opened: OpenModule,
    private readonly entry: IrClass,
    report: Report,
  ) {
    this.#binder = new Binder(opened.module, opened.program.classes, opened.generators, report);
  }

  /** Null if any permutation has errors. */
  async compileAll(): Promise<Decision<SelectedScript> | null> {
    const { properties, rules } = this.opened.module;
    const collapsed = new CollapsedAnswers(properties);
    const variants = new Variants(this.opened.module);
    const decision = await decide(properties, async (read) => {
      const isFirst = this.#compiled.length === 0;
      const selected = await (collapsed.isEmpty ? this.compile(read) : this.#compileVariant(read, collapsed, variants));
      if (!isFirst || !collapsed.isEmpty) return selected;
      const requests = [...(this.#compiled[0]?.answers.keys() ?? [])];
      const numbers = new Map<unknown, number>(rules.map((rule, index) => [rule, index]));
      await checkPermutationCount(properties, (value) =>
        requests.map((requested) => numbers.get(this.#binder.ruleFor(requested, value))).join(),
      );
      return selected;
    });
    if (resultsOf(decision).has(null)) return null;
    return mapDecision(decision, (result) => (typeof result === "function" ? result() : (result as GeneratedScript)));
  }

  /** For one value of each property. Null after errors. Permutations with the same text get the same object. */
  async compile(read: Read): Promise<GeneratedScript | null> {
    const { generators, module } = this.opened;
    const shared = await this.#compileShared((requested, request) => this.#binder.answer(requested, read, request));
    if (shared === null) return null;
    const constants = [shared, ...shared.fragments].map(({ code }) =>
      generators.generation.constants.valuesIn(code, read),
    );
    const script = withFirstLines(shared, [constants], module);
    const text = [script, ...script.fragments].map(({ code }) => code).join("\0");
    if (!this.#byCode.has(text)) this.#byCode.set(text, script);
    return this.#byCode.get(text) ?? script;
  }

  async #compileVariant(read: Read, collapsed: CollapsedAnswers, variants: Variants): Promise<Variant | null> {
    const shared = await this.#compileShared((requested, request) =>
      collapsed.answer(requested, read, (other) => this.#binder.answer(requested, other, request)),
    );
    if (shared === null) return null;
    const groups = new Set<string>();
    const noting = (name: string) => {
      groups.add(`${name}=${collapsed.groupOf(name, read(name))}`);
      return read(name);
    };
    const constants: Map<string, string>[] = [];
    for (const { code } of [shared, ...shared.fragments]) {
      const values = this.opened.generators.generation.constants.valuesIn(code, noting);
      constants.push(new Map([...values, ...(await collapsed.selectorsIn(code, read))]));
    }
    return variants.add(shared, [...groups].sort().join(), constants);
  }

  async #answersAlike({ answers }: Compiled, answerTo: AnswerTo): Promise<boolean> {
    for (const [requested, { answer, request }] of answers) {
      if ((await answerTo(requested, request)) !== answer) return false;
    }
    return true;
  }

  async #compileShared(answerTo: AnswerTo): Promise<GeneratedScript | null> {
    const { module, program } = this.opened;
    for (const earlier of this.#compiled) if (await this.#answersAlike(earlier, answerTo)) return earlier.script;
    const answers = new Map<string, { answer: string | null; request: () => Place }>();
    const script = await program.generate(
      startingWith(this.opened.exporting(), this.entry),
      "module",
      module.outputName,
      async ({ requested, position }) => {
        const entryPoint = module.entryPoints.find(({ file }) => file.path === position.file);
        const request = () =>
          entryPoint
            ? { file: entryPoint.file, offset: entryPoint.file.offsetOf(position) }
            : program.placeOf(position);
        const answer = await answerTo(requested, request);
        answers.set(requested, { answer, request });
        return answer;
      },
    );
    this.#compiled.push({ answers, script });
    return script;
  }
}
