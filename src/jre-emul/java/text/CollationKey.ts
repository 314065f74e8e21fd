import { Comparable } from "../lang/Comparable.ts";
import { Objects } from "../util/Objects.ts";

/** A text that compares as its collator would compare it. */
export abstract class CollationKey {
  protected constructor(private readonly source: string) {
    Objects.requireNonNull(source);
  }

  abstract compareTo(other: CollationKey): int;
  abstract toByteArray(): byte[];

  getSourceString(): string {
    return this.source;
  }
}
export interface CollationKey extends Comparable<CollationKey> {}
