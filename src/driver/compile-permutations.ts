/**
 * Compiles a module once for each distinct set of answers to the requests that its code reaches. Compiling is
 * deterministic, so property values that answer every request of an earlier compile alike would only repeat it.
 */

import type { GeneratedCode, GeneratedScript } from "../backend/generate.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import type { IrClass } from "../ir/nodes.ts";
import { checkPermutationCount, type Decision, decide, mapDecision, resultsOf } from "../modules/permutations.ts";
import type { Place } from "../modules/xml.ts";
import { Binder } from "./binding.ts";
import { startingWith } from "./entry-points.ts";
import type { OpenModule } from "./open-module.ts";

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
  async compileAll(): Promise<Decision<GeneratedScript> | null> {
    const { properties, rules } = this.opened.module;
    const decision = await decide(properties, async (read) => {
      const isFirst = this.#compiled.length === 0;
      const script = await this.compile(read);
      if (!isFirst) return script;
      const requests = [...(this.#compiled[0]?.answers.keys() ?? [])];
      const numbers = new Map<unknown, number>(rules.map((rule, index) => [rule, index]));
      await checkPermutationCount(properties, (value) =>
        requests.map((requested) => numbers.get(this.#binder.ruleFor(requested, value))).join(),
      );
      return script;
    });
    return resultsOf(decision).has(null) ? null : mapDecision(decision, (script) => script as GeneratedScript);
  }

  /** Null after errors. Permutations with the same text get the same object. */
  async compile(read: (property: string) => string): Promise<GeneratedScript | null> {
    const { generators } = this.opened;
    const shared = await this.#compileShared(read);
    if (shared === null) return null;
    const fill = <Code extends GeneratedCode>(file: Code) =>
      withFirstLine(file, generators.generation.constants.declarationsFor(file.code, read));
    const filled = fill(shared);
    const script = shared.fragments.length === 0 ? filled : { ...filled, fragments: shared.fragments.map(fill) };
    const text = [script, ...script.fragments].map(({ code }) => code).join("\0");
    if (!this.#byCode.has(text)) this.#byCode.set(text, script);
    return this.#byCode.get(text) ?? script;
  }

  async #answersAlike({ answers }: Compiled, read: (property: string) => string): Promise<boolean> {
    for (const [requested, { answer, request }] of answers) {
      if ((await this.#binder.answer(requested, read, request)) !== answer) return false;
    }
    return true;
  }

  async #compileShared(read: (property: string) => string): Promise<GeneratedScript | null> {
    const { module, program } = this.opened;
    for (const earlier of this.#compiled) if (await this.#answersAlike(earlier, read)) return earlier.script;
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
        const answer = await this.#binder.answer(requested, read, request);
        answers.set(requested, { answer, request });
        return answer;
      },
    );
    this.#compiled.push({ answers, script });
    return script;
  }
}

function withFirstLine<Code extends GeneratedCode>(script: Code, line: string): Code {
  if (line === "") return script;
  return {
    ...script,
    code: line + script.code,
    map: script.map && { ...script.map, mappings: `;${script.map.mappings}` },
  };
}
