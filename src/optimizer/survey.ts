/** What several passes ask about a body, from one walk. Most find from it alone that they have nothing to do. */

import type { Method } from "../analysis/members.ts";
import type { Expression, ExpressionOf, Local, Statement } from "../ir/nodes.ts";
import { walk } from "../ir/search.ts";

export interface LocalUses {
  reads: number;
  /** Being a parameter or the variable of a catch counts as one. */
  writes: number;
  /** What the last store assigns. */
  value: Expression | null;
}

export class Survey {
  readonly locals = new Map<Local, LocalUses>();
  readonly stores: ExpressionOf<"setLocal">[] = [];
  hasLoop = false;
  hasBoundsCheck = false;
  readonly #beforeSequences = new Set<Statement | null>();
  #latest: Statement | null = null;

  constructor({ parameters, body }: Method) {
    for (const parameter of parameters) this.#usesOf(parameter).writes++;
    walk(body, this.#expression, this.#statement);
  }

  get hasSequence(): boolean {
    return this.#beforeSequences.size > 0;
  }

  /** Whether one may be among the statement's own expressions. The update of a loop is walked after its body. */
  mayHaveSequence(node: Statement): boolean {
    return this.hasSequence && (node.kind === "loop" || this.#beforeSequences.has(node));
  }

  readonly #expression = (node: Expression): void => {
    switch (node.kind) {
      case "getLocal":
        this.#usesOf(node.local).reads++;
        break;
      case "setLocal": {
        const uses = this.#usesOf(node.local);
        uses.writes++;
        uses.value = node.value;
        this.stores.push(node);
        break;
      }
      case "sequence":
        this.#beforeSequences.add(this.#latest);
        break;
      case "getElement":
      case "setElement":
        this.hasBoundsCheck ||= node.boundsCheck;
        break;
      default:
    }
  };

  readonly #statement = (node: Statement): void => {
    const { kind } = node;
    this.#latest = node;
    if (kind === "loop") this.hasLoop = true;
    else if (kind === "try") for (const { local } of node.catches) this.#usesOf(local).writes++;
  };

  #usesOf(local: Local): LocalUses {
    let uses = this.locals.get(local);
    if (uses === undefined) {
      uses = { reads: 0, writes: 0, value: null };
      this.locals.set(local, uses);
    }
    return uses;
  }
}

/** Passes take one method at a time, so the latest survey is the only one worth keeping. */
let latest: (Pick<Method, "parameters" | "body"> & { readonly survey: Survey }) | null = null;

export function surveyOf(method: Method): Survey {
  const { parameters, body } = method;
  if (latest?.body !== body || latest.parameters !== parameters)
    latest = { parameters, body, survey: new Survey(method) };
  return latest.survey;
}
