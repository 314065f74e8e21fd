/**
 * Compiles a module once for each distinct set of answers to the requests that its code reaches. Compiling is
 * deterministic, so property values that answer every request of an earlier compile alike would only repeat it.
 */
import type { GeneratedScript } from "../backend/generate.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import type { IrClass } from "../ir/nodes.ts";
import { type Decision, decide, mapDecision, resultsOf } from "../modules/permutations.ts";
import type { Place } from "../modules/xml.ts";
import { Binder } from "./binding.ts";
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
    this.#binder = new Binder(opened.module.rules, opened.program.classes, opened.generators, report);
  }

  /** Null if any permutation has errors. */
  async compileAll(): Promise<Decision<GeneratedScript> | null> {
    const decision = await decide(this.opened.module.properties, (read) => this.compile(read));
    return resultsOf(decision).has(null) ? null : mapDecision(decision, (script) => script as GeneratedScript);
  }

  /** Null after errors. Permutations with the same text get the same object. */
  async compile(read: (property: string) => string): Promise<GeneratedScript | null> {
    const { generators } = this.opened;
    const shared = await generators.loadingAsNeeded(() => this.#compileShared(read));
    if (shared === null) return null;
    const script = withFirstLine(shared, generators.generation.constants.declarationsFor(shared.code, read));
    if (!this.#byCode.has(script.code)) this.#byCode.set(script.code, script);
    return this.#byCode.get(script.code) ?? script;
  }

  async #compileShared(read: (property: string) => string): Promise<GeneratedScript | null> {
    const { module, program } = this.opened;
    const earlier = this.#compiled.find(({ answers }) =>
      [...answers].every(
        ([requested, { answer, request }]) => this.#binder.answer(requested, read, request) === answer,
      ),
    );
    if (earlier !== undefined) return earlier.script;
    const answers = new Map<string, { answer: string | null; request: () => Place }>();
    const script = await program.generate(this.entry, "module", module.outputName, (requested, position) => {
      const entryPoint = module.entryPoints.find(({ file }) => file.path === position.file);
      const request = () =>
        entryPoint ? { file: entryPoint.file, offset: entryPoint.file.offsetOf(position) } : program.placeOf(position);
      const answer = this.#binder.answer(requested, read, request);
      answers.set(requested, { answer, request });
      return answer;
    });
    this.#compiled.push({ answers, script });
    return script;
  }
}

function withFirstLine(script: GeneratedScript, line: string): GeneratedScript {
  if (line === "") return script;
  return {
    ...script,
    code: line + script.code,
    map: script.map && { ...script.map, mappings: `;${script.map.mappings}` },
  };
}
