/**
 * Compiles a module once for each distinct set of answers to the requests that its code reaches. Compiling is
 * deterministic, so property values that answer every request of an earlier compile alike would only repeat it.
 */
import type { GeneratedScript } from "../backend/generate.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import type { IrClass } from "../ir/nodes.ts";
import type { Module, Rule } from "../modules/module.ts";
import { type Decision, decide, mapDecision, resultsOf } from "../modules/permutations.ts";
import { Binder } from "./binding.ts";
import type { JavaProgram } from "./java-program.ts";

interface Compiled {
  /** The outcome for each requested class, in the order of the requests. */
  readonly outcomes: ReadonlyMap<string, string>;
  readonly script: GeneratedScript | null;
}

function outcomeOf(requested: string, rule: Rule | null): string {
  if (rule === null) return `replace-with ${requested}`;
  return rule.kind === "fail" ? rule.kind : `${rule.kind} ${rule.className}`;
}

/** Null if any permutation has errors. */
export async function compilePermutations(
  module: Module,
  program: JavaProgram,
  entry: IrClass,
  report: Report,
): Promise<Decision<GeneratedScript> | null> {
  const binder = new Binder(module.rules, program.classes, report);
  const compiled: Compiled[] = [];
  const decision = await decide(module.properties, async (propertyValue) => {
    const isAlike = ([requested, outcome]: [string, string]) =>
      outcomeOf(requested, binder.ruleFor(requested, propertyValue)) === outcome;
    const earlier = compiled.find(({ outcomes }) => [...outcomes].every(isAlike));
    if (earlier !== undefined) return earlier.script;

    const outcomes = new Map<string, string>();
    const fresh = await program.generate(entry, "module", module.outputName, (requested, position) => {
      const rule = binder.ruleFor(requested, propertyValue);
      outcomes.set(requested, outcomeOf(requested, rule));
      const entryPoint = module.entryPoints.find(({ file }) => file.path === position.file);
      const placeOf = () =>
        entryPoint ? { file: entryPoint.file, offset: entryPoint.file.offsetOf(position) } : program.placeOf(position);
      return binder.answer(requested, rule, placeOf);
    });
    // Different answers may still optimize to the same text.
    const script = compiled.find((other) => other.script?.code === fresh?.code)?.script ?? fresh;
    compiled.push({ outcomes, script });
    return script;
  });
  return resultsOf(decision).has(null) ? null : mapDecision(decision, (script) => script as GeneratedScript);
}
