/** Notes what a piece of work has asked, so that its result can be used for as long as the answers stay the same. */

export type Answer<Question extends string> = readonly [Question, argument: string, answer: string];

/** Gives a short form of today's answer. Two are equal only if the answers are. */
export type Oracle<Question extends string> = (question: Question, argument: string) => string;

export class Questions<Question extends string> {
  readonly #answers = new Map<string, Answer<Question>>();

  constructor(private readonly oracle: Oracle<Question>) {}

  /** In the order in which they were first asked. */
  get answers(): Answer<Question>[] {
    return [...this.#answers.values()];
  }

  /** The first answer counts. */
  note(question: Question, argument = ""): string {
    const key = `${question} ${argument}`;
    const known = this.#answers.get(key) ?? [question, argument, this.oracle(question, argument)];
    this.#answers.set(key, known);
    return known[2];
  }

  /** As `ask`, and each call is noted. */
  noting<Result>(question: Question, ask: (argument: string) => Result): (argument: string) => Result {
    return (argument) => {
      this.note(question, argument);
      return ask(argument);
    };
  }
}

/** It stops at the first that differs, so nothing is asked that the work itself would not ask today. */
export function stillHold<Question extends string>(
  answers: readonly Answer<Question>[],
  oracle: Oracle<Question>,
): boolean {
  return answers.every(([question, argument, answer]) => oracle(question, argument) === answer);
}
