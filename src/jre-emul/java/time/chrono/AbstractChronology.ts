import { Chronology } from "./Chronology.ts";

/** A calendar system that is known by its id. */
export abstract class AbstractChronology {
  /** @internal */
  constructor() {}

  compareTo(other: Chronology): int {
    return this.getId().compareTo(other.getId());
  }

  toString(): string {
    return this.getId();
  }
}
export interface AbstractChronology extends Chronology {}
