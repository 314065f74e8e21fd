/**
 * Compiles a module once for each distinct set of answers to the requests that its code reaches. Compiling is
 * deterministic, so property values that answer every request of an earlier compile alike would only repeat it.
 */
import type { GeneratedScript } from "../backend/generate.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import type { IrClass } from "../ir/nodes.ts";
import type { Module } from "../modules/module.ts";
import { type Decision, decide, mapDecision, resultsOf } from "../modules/permutations.ts";
import type { Place } from "../modules/xml.ts";
import { Binder } from "./binding.ts";
import type { JavaProgram } from "./java-program.ts";
import type { ModuleGenerators } from "./module-generators.ts";

interface Compiled {
  /** For each requested class, in the order of the requests. */
  readonly answers: ReadonlyMap<string, { readonly answer: string | null; readonly request: () => Place }>;
  readonly script: GeneratedScript | null;
}

/** Null if any permutation has errors. */
export async function compilePermutations(
  module: Module,
  program: JavaProgram,
  entry: IrClass,
  generators: ModuleGenerators,
  report: Report,
): Promise<Decision<GeneratedScript> | null> {
  const binder = new Binder(module.rules, program.classes, generators, report);
  const compiled: Compiled[] = [];
  const compileOnce = async (read: (property: string) => string): Promise<GeneratedScript | null> => {
    const earlier = compiled.find(({ answers }) =>
      [...answers].every(([requested, { answer, request }]) => binder.answer(requested, read, request) === answer),
    );
    if (earlier !== undefined) return earlier.script;
    const answers = new Map<string, { answer: string | null; request: () => Place }>();
    const script = await program.generate(entry, "module", module.outputName, (requested, position) => {
      const entryPoint = module.entryPoints.find(({ file }) => file.path === position.file);
      const request = () =>
        entryPoint ? { file: entryPoint.file, offset: entryPoint.file.offsetOf(position) } : program.placeOf(position);
      const answer = binder.answer(requested, read, request);
      answers.set(requested, { answer, request });
      return answer;
    });
    compiled.push({ answers, script });
    return script;
  };

  // Different answers may still give the same text.
  const byCode = new Map<string, GeneratedScript>();
  const decision = await decide(module.properties, async (read) => {
    const shared = await generators.loadingAsNeeded(() => compileOnce(read));
    if (shared === null) return null;
    const script = withFirstLine(shared, generators.generation.constants.declarationsFor(shared.code, read));
    if (!byCode.has(script.code)) byCode.set(script.code, script);
    return byCode.get(script.code) ?? script;
  });
  return resultsOf(decision).has(null) ? null : mapDecision(decision, (script) => script as GeneratedScript);
}

function withFirstLine(script: GeneratedScript, line: string): GeneratedScript {
  if (line === "") return script;
  return {
    ...script,
    code: line + script.code,
    map: script.map && { ...script.map, mappings: `;${script.map.mappings}` },
  };
}
