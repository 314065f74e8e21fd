/**
 * Answers a request for all the property values that `collapse-property` puts into one script. Where they disagree, the
 * answer is a choice, which the script makes by a constant.
 */
import { choiceAnswer } from "../ir/program.ts";
import { collapsedGroups } from "../modules/collapse.ts";
import type { Property } from "../modules/module.ts";
import { decide, resultsOf } from "../modules/permutations.ts";
import { isDerived } from "../modules/properties.ts";

export type Read = (property: string) => string;
/** Null after a reported error. */
export type Ask = (read: Read) => Promise<string | null>;

interface Explored {
  /** The group that each property which was read had. */
  readonly groups: ReadonlyMap<string, string>;
  readonly answer: string | null;
}

const SELECTOR = /\$s\$(\d+)/g;

export class CollapsedAnswers {
  readonly #groups: ReadonlyMap<string, ReadonlyMap<string, readonly string[]>>;
  readonly #explored = new Map<string, Explored[]>();
  readonly #choices: { readonly key: string; readonly answers: readonly string[]; readonly ask: Ask }[] = [];

  constructor(private readonly properties: ReadonlyMap<string, Property>) {
    this.#groups = new Map([...properties].map(([name, property]) => [name, collapsedGroups(property)]));
  }

  get isEmpty(): boolean {
    return [...this.#groups.values()].every(({ size }) => size === 0);
  }

  /** A name that the values of one script have in common. A derived property follows those that it depends on. */
  groupOf(name: string, value: string): string {
    const property = this.properties.get(name);
    return property === undefined || isDerived(property) ? "" : (this.#groups.get(name)?.get(value)?.[0] ?? value);
  }

  async answer(requested: string, read: Read, ask: Ask): Promise<string | null> {
    const explored = this.#explored.get(requested) ?? [];
    const earlier = explored.find(({ groups }) =>
      [...groups].every(([name, group]) => this.groupOf(name, read(name)) === group),
    );
    if (earlier !== undefined) return earlier.answer;

    const groups = new Map<string, string>();
    const decision = await decide(this.properties, ask, (name, values) => {
      const group = this.groupOf(name, read(name));
      groups.set(name, group);
      return values.filter((value) => this.groupOf(name, value) === group);
    });
    const answers = [...resultsOf(decision).keys()];
    const answer = answers.every((each) => each !== null) ? this.#choiceOf(requested, answers, ask) : null;
    this.#explored.set(requested, [...explored, { groups, answer }]);
    return answer;
  }

  /** The value in one permutation of each constant by which the code chooses. */
  async selectorsIn(code: string, read: Read): Promise<Map<string, string>> {
    const values = new Map<string, string>();
    for (const [name, index] of code.matchAll(SELECTOR)) {
      const choice = this.#choices[Number(index)];
      if (choice !== undefined && !values.has(name))
        values.set(name, `${choice.answers.indexOf((await choice.ask(read)) ?? "")}`);
    }
    return values;
  }

  #choiceOf(requested: string, answers: readonly string[], ask: Ask): string | null {
    if (answers.length < 2) return answers[0] ?? null;
    const key = JSON.stringify([requested, answers]);
    const known = this.#choices.findIndex((choice) => choice.key === key);
    const index = known >= 0 ? known : this.#choices.push({ key, answers, ask }) - 1;
    return choiceAnswer({ selector: `$s$${index}`, answers });
  }
}
