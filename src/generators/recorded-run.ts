/** Records what one run of a generator asks and makes, and makes that again in a later build. */

import type { Answer, Oracle, Questions } from "../collections/questions.ts";
import type { Generator, GeneratorContext } from "./generator.ts";
import type { Probe } from "./probe.ts";

const OF_MODULE = ["property", "propertyValues", "definedValues", "propertyFallback", "configuration"] as const;

export type Question = keyof Probe | (typeof OF_MODULE)[number] | "moduleName";

/** A search for a file that is not there may warn of one with a like name. */
type Repeated = "addClass" | "addResource" | "defineConstant" | "readResource" | "warn";
type Call<Name extends Repeated> = Name extends unknown
  ? { readonly name: Name; readonly args: Parameters<GeneratorContext[Name]> }
  : never;

export interface Run {
  readonly requested: string;
  /** In their order, so that a property is read only where the generator would read it. */
  readonly answers: readonly Answer<Question>[];
  readonly results: readonly Call<Repeated>[];
  readonly answer: string | null;
  /** It must be made again in each build. */
  readonly isSpoiled: boolean;
}

export function oracleOf(probe: Probe, context: GeneratorContext): Oracle<Question> {
  return (question, argument) => {
    if (question in probe) return probe[question as keyof Probe](argument);
    if (question === "moduleName") return context.moduleName;
    return JSON.stringify(context[question as (typeof OF_MODULE)[number]](argument));
  };
}

export function repeat({ results, answer }: Run, context: GeneratorContext): string | null {
  for (const { name, args } of results) Reflect.apply(context[name], context, args);
  return answer;
}

/** The contexts that are being recorded. */
const recording = new WeakMap<GeneratorContext, Questions<Question>>();

/** A generator that reads the code of a class, and not only its declarations, must say so. */
export function noteCodeOf(className: string, context: GeneratorContext): void {
  recording.get(context)?.note("classText", className);
}

export function record(
  generate: (context: GeneratorContext) => ReturnType<Generator["generate"]>,
  requested: string,
  context: GeneratorContext,
  questions: Questions<Question>,
): Run {
  const results: Call<Repeated>[] = [];
  const added: string[] = [];
  const seen = new Set([requested]);
  let hasFailed = false;
  const isOwn = (name: string) => added.some((own) => `${name}$`.startsWith(`${own}$`));
  const noting: GeneratorContext = {
    moduleName: context.moduleName,
    findClass: (name) => {
      const found = context.findClass(name);
      // One of its own making is not there yet when the questions are asked again.
      for (const each of found && isOwn(found.name) ? found.ancestors : [name]) {
        if (isOwn(each)) continue;
        questions.note("findClass", each);
        if (found !== null) seen.add(each);
      }
      return found;
    },
    allClasses: (except) => {
      questions.note("allClasses");
      return context.allClasses(except);
    },
    classesNamed: questions.noting("classesNamed", (name) => {
      const found = context.classesNamed(name);
      for (const each of found) seen.add(each.name);
      return found;
    }),
    property: questions.noting("property", context.property),
    propertyValues: questions.noting("propertyValues", context.propertyValues),
    definedValues: questions.noting("definedValues", context.definedValues),
    propertyFallback: questions.noting("propertyFallback", context.propertyFallback),
    configuration: questions.noting("configuration", context.configuration),
    readResource: (path) => {
      const isKnown = questions.note("readResource", path) !== "";
      const found = context.readResource(path);
      if (found === null && isKnown) results.push({ name: "readResource", args: [path] });
      return found;
    },
    defineConstant: (...args) => {
      questions.note("defineConstant");
      results.push({ name: "defineConstant", args });
      return context.defineConstant(...args);
    },
    addClass: (name, source) => {
      questions.note("addClass", name);
      results.push({ name: "addClass", args: [name, source] });
      const isNew = context.addClass(name, source);
      if (isNew) added.push(name);
      return isNew;
    },
    addResource: (...args) => {
      results.push({ name: "addResource", args });
      context.addResource(...args);
    },
    error: (...args) => {
      hasFailed = true;
      context.error(...args);
    },
    warn: (...args) => {
      results.push({ name: "warn", args });
      context.warn(...args);
    },
  };
  recording.set(noting, questions);
  questions.note("moduleName");
  questions.note("findClass", requested);
  const answer = generate(noting);
  // An edit in a body moves the places of a class, and leaves its declarations as they are.
  const hasPlaces = results.some((call) => call.name === "warn" && call.args[1]);
  for (const name of hasPlaces ? seen : []) questions.note("classText", name);
  const { answers } = questions;
  const isSpoiled = hasFailed || (hasPlaces && answers.some(([question]) => question === "allClasses"));
  return { requested, answers, results, answer, isSpoiled };
}
