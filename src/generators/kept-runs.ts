/**
 * Keeps the runs of built-in generators from one development build to the next. Such a generator has no state, and sees only
 * what its context tells it. So a run holds while its questions have the same answers, and then only its results are added again.
 */
import { interned } from "../collections/interned.ts";
import type { ClassInfo, Generator, GeneratorContext } from "./generator.ts";

/** Short forms of one build's answers, which are equal only if the answers are. */
export interface Probe {
  /** Empty if there is no such class. */
  ofClass(name: string): string;
  ofAllClasses(): string;
  ofResource(path: string): string;
  /** Whether `addClass` would refuse it. */
  isTaken(name: string): boolean;
  nextConstant(): string;
}

type Asker = (argument: string, context: GeneratorContext, probe: Probe) => unknown;

const QUESTIONS = {
  moduleName: (_, context) => context.moduleName,
  findClass: (name, _, probe) => probe.ofClass(name),
  allClasses: (_, __, probe) => probe.ofAllClasses(),
  classesNamed: (name, context, probe) => context.classesNamed(name).map((each) => probe.ofClass(each.name)),
  property: (name, context) => context.property(name),
  propertyValues: (name, context) => context.propertyValues(name),
  definedValues: (name, context) => context.definedValues(name),
  propertyFallback: (name, context) => context.propertyFallback(name),
  configuration: (name, context) => context.configuration(name),
  readResource: (path, _, probe) => probe.ofResource(path),
  addClass: (name, _, probe) => probe.isTaken(name),
  defineConstant: (_, __, probe) => probe.nextConstant(),
} satisfies Record<string, Asker>;

type Question = keyof typeof QUESTIONS;
/** A search for a file that is not there may warn of one with a like name. */
type Repeated = "addClass" | "addResource" | "defineConstant" | "readResource" | "warn";
type Call<Name extends Repeated> = Name extends unknown
  ? { readonly name: Name; readonly args: Parameters<GeneratorContext[Name]> }
  : never;

interface Run {
  /** In their order, so that a property is read only where the generator would read it. */
  readonly answers: Map<string, readonly [Question, argument: string, answer: string]>;
  readonly results: Call<Repeated>[];
  hasFailed: boolean;
  answer: string | null;
}

/** One for each locale that a page has lately asked for. */
const MOST_PER_REQUEST = 4;

export class KeptRuns {
  readonly #runs = new Map<Generator, Map<string, Run[]>>();

  generate(generator: Generator, requested: ClassInfo, context: GeneratorContext, probe: Probe): string | null {
    const answerTo = (question: Question, argument: string) =>
      JSON.stringify(QUESTIONS[question](argument, context, probe));
    const byRequest = interned(this.#runs, generator, () => new Map<string, Run[]>());
    const runs = byRequest.get(requested.name) ?? [];
    const kept = runs.find(({ answers }) =>
      [...answers.values()].every(([question, argument, answer]) => answerTo(question, argument) === answer),
    );
    if (kept !== undefined) {
      for (const { name, args } of kept.results) Reflect.apply(context[name], context, args);
      return kept.answer;
    }
    const run: Run = { answers: new Map(), results: [], hasFailed: false, answer: null };
    const note = (question: Question, argument = "") =>
      interned(
        run.answers,
        `${question} ${argument}`,
        () => [question, argument, answerTo(question, argument)] as const,
      );
    note("moduleName");
    note("findClass", requested.name);
    run.answer = generator.generate(requested, noting(context, run, note));
    // An edit in a body moves the places of a class, and leaves the answer of `allClasses` as it is.
    const hasLoosePlaces = run.answers.has("allClasses ") && run.results.some(({ name }) => name === "warn");
    if (!run.hasFailed && !hasLoosePlaces) byRequest.set(requested.name, [run, ...runs].slice(0, MOST_PER_REQUEST));
    return run.answer;
  }
}

function noting(
  context: GeneratorContext,
  run: Run,
  note: (question: Question, argument?: string) => void,
): GeneratorContext {
  const added: string[] = [];
  const isOwn = (name: string) => added.some((own) => `${name}$`.startsWith(`${own}$`));
  const asking =
    <Result>(question: Question, ask: (argument: string) => Result) =>
    (argument: string): Result => {
      note(question, argument);
      return ask(argument);
    };
  return {
    moduleName: context.moduleName,
    findClass: (name) => {
      const found = context.findClass(name);
      // One of its own making is not there yet when the questions are asked again.
      for (const each of found && isOwn(found.name) ? found.ancestors : [name])
        if (!isOwn(each)) note("findClass", each);
      return found;
    },
    allClasses: (except) => {
      note("allClasses");
      return context.allClasses(except);
    },
    classesNamed: asking("classesNamed", context.classesNamed),
    property: asking("property", context.property),
    propertyValues: asking("propertyValues", context.propertyValues),
    definedValues: asking("definedValues", context.definedValues),
    propertyFallback: asking("propertyFallback", context.propertyFallback),
    configuration: asking("configuration", context.configuration),
    readResource: asking("readResource", (path) => {
      const found = context.readResource(path);
      if (found === null) run.results.push({ name: "readResource", args: [path] });
      return found;
    }),
    defineConstant: (...args) => {
      note("defineConstant");
      run.results.push({ name: "defineConstant", args });
      return context.defineConstant(...args);
    },
    addClass: (name, source) => {
      note("addClass", name);
      run.results.push({ name: "addClass", args: [name, source] });
      const isNew = context.addClass(name, source);
      if (isNew) added.push(name);
      return isNew;
    },
    addResource: (...args) => {
      run.results.push({ name: "addResource", args });
      context.addResource(...args);
    },
    error: (...args) => {
      run.hasFailed = true;
      context.error(...args);
    },
    warn: (...args) => {
      run.results.push({ name: "warn", args });
      context.warn(...args);
    },
  };
}
