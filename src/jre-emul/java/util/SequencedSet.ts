import { SequencedCollection } from "./SequencedCollection.ts";
import { Set } from "./Set.ts";

/**
 * A set with a first and a last element.
 * @interface
 */
export abstract class SequencedSet<E> {
  abstract reversed(): SequencedSet<E>;
}
export interface SequencedSet<E> extends SequencedCollection<E>, Set<E> {}
