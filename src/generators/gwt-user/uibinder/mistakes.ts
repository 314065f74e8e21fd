/** A mistake ends the work on one element, so that a compile shows those of the other elements too. */
import type { GeneratorContext, PlaceInfo } from "../../generator.ts";

class Mistake extends Error {
  constructor(
    readonly place: PlaceInfo | null,
    message: string,
    readonly hints: readonly string[],
  ) {
    super(message);
  }
}

export function fail(place: PlaceInfo | null, message: string, ...hints: string[]): never {
  throw new Mistake(place, message, hints);
}

/** For what follows from a mistake that has been reported. */
export function giveUp(): never {
  throw new Mistake(null, "", []);
}

export class Mistakes {
  #count = 0;

  constructor(private readonly context: GeneratorContext) {}

  get count(): number {
    return this.#count;
  }

  /** Null after a reported error. */
  attempt<T>(work: () => T): T | null {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Mistake)) throw error;
      this.#count++;
      if (error.message !== "") this.context.error(error.message, error.place, ...error.hints);
      return null;
    }
  }
}
