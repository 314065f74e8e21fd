/**
 * Keeps the runs of generators from one development build to the next. A run holds while its questions have the same
 * answers, and then only its results are added again.
 */
import { interned } from "../collections/interned.ts";
import { Questions, stillHold } from "../collections/questions.ts";
import type { Runner } from "./generation.ts";
import type { Generator, GeneratorContext } from "./generator.ts";
import type { Probe } from "./probe.ts";
import { oracleOf, type Question, type Run, record, repeat } from "./recorded-run.ts";
import { WrongGuess } from "./wrong-guess.ts";

/** One for each locale that a page has lately asked for. */
const MOST_PER_REQUEST = 4;

/** No generator can change their answers, so they may be asked ahead of their run. */
const SETTLED: ReadonlySet<Question> = new Set(["heads", "declarations", "allClasses", "classpathFile"]);

export class KeptRuns {
  readonly #runs = new Map<Generator, Map<string, Run[]>>();
  readonly #series = new WeakMap<object, Run[]>();

  /** For a built-in generator, which has no state, and sees only what its context tells it. */
  ofStateless(generator: Generator, probe: Probe): Runner {
    const byRequest = interned(this.#runs, generator, () => new Map<string, Run[]>());
    return (requested, info, context) => {
      const oracle = oracleOf(probe, context);
      const runs = byRequest.get(requested) ?? [];
      const kept = runs.find(({ answers }) => stillHold(answers, oracle));
      if (kept !== undefined) return repeat(kept, context);
      const run = record((noting) => generator.generate(info(), noting), requested, context, new Questions(oracle));
      if (!run.isSpoiled) byRequest.set(requested, [run, ...runs].slice(0, MOST_PER_REQUEST));
      return run.answer;
    };
  }

  /** For one build of a generator that may count on what its earlier runs have left. `code` stands for its version. */
  seriesOf(code: object, probe: Probe): RunSeries {
    return new RunSeries(
      interned(this.#series, code, () => []),
      probe,
    );
  }
}

/** Either all the runs of a build repeat those of the last, in their order, or none does. */
export class RunSeries {
  #count = 0;
  #isLive = false;
  #isSpoiled = false;
  /** What the generator asks as it is loaded counts towards its first run. */
  #questions = this.#newQuestions();
  #context: GeneratorContext | null = null;

  constructor(
    private readonly kept: Run[],
    private readonly probe: Probe,
  ) {}

  /** For what the generator learns apart from its context. */
  readonly note = (question: keyof Probe, argument = ""): void => {
    this.#questions.note(question, argument);
  };

  /** It has learned something that no question covers, such as the time. */
  readonly spoil = (): void => {
    this.#isSpoiled = true;
    if (this.#isLive) this.kept.length = 0;
  };

  runnerOf(generator: Generator): Runner {
    return (requested, info, context) => {
      const earlier = this.#isLive ? null : this.#next(requested, context);
      if (earlier !== null) return repeat(earlier, context);
      this.#isLive = true;
      this.#context = context;
      const run = record((noting) => generator.generate(info(), noting), requested, context, this.#questions);
      this.#questions = this.#newQuestions();
      if (run.isSpoiled || this.#isSpoiled) this.spoil();
      else this.kept.push(run);
      return run.answer;
    };
  }

  #next(requested: string, context: GeneratorContext): Run | null {
    const oracle = oracleOf(this.probe, context);
    const isFirst = this.#count === 0;
    const run = this.kept[this.#count++];
    const ahead = isFirst ? this.kept.flatMap(({ answers }) => answers.filter(([each]) => SETTLED.has(each))) : [];
    if (run?.requested === requested && stillHold(ahead, oracle) && stillHold(run.answers, oracle)) return run;
    this.kept.length = 0;
    // The generator has missed the runs before this one.
    if (!isFirst) throw new WrongGuess();
    return null;
  }

  #newQuestions(): Questions<Question> {
    return new Questions((question, argument) =>
      this.#context === null
        ? this.probe[question as keyof Probe](argument)
        : oracleOf(this.probe, this.#context)(question, argument),
    );
  }
}
