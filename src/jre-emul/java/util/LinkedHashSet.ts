import { SequencedSetFromMap } from "../../gwtc/util/sets-from-maps.ts";
import { Boolean } from "../lang/Boolean.ts";
import { Collection } from "./Collection.ts";
import { HashMap } from "./HashMap.ts";
import { HashSet } from "./HashSet.ts";
import { LinkedHashMap } from "./LinkedHashMap.ts";
import { SequencedSet } from "./SequencedSet.ts";
import { Spliterator } from "./Spliterator.ts";
import { Spliterators } from "./Spliterators.ts";

/** A hash set that iterates in the order of insertion. */
export class LinkedHashSet<E> extends HashSet<E> {
  constructor() {
    super();
    this._map = new LinkedHashMap<E, Boolean>();
  }

  new$sized(capacity: int, loadFactor: float = float(0.75)): void {
    superConstructor(construct<LinkedHashMap<E, Boolean>>().new$sized(capacity, loadFactor));
  }

  new$copy(other: Collection<Extends<E>>): void {
    thisConstructor();
    this.addAll(other);
  }

  static newLinkedHashSet<T>(count: int): LinkedHashSet<T> {
    return construct<LinkedHashSet<T>>().new$sized(HashMap._capacityFor(count, "elements"));
  }

  addFirst(item: E): void {
    this.links().putFirst(item, Boolean.valueOf(true));
  }

  addLast(item: E): void {
    this.links().putLast(item, Boolean.valueOf(true));
  }

  reversed(): SequencedSet<E> {
    return new SequencedSetFromMap<E>(this.links().reversed());
  }

  private links(): LinkedHashMap<E, Boolean> {
    return this._map as LinkedHashMap<E, Boolean>;
  }

  spliterator(): Spliterator<E> {
    return Spliterators.spliterator$collection<E>(this, Spliterator.DISTINCT | Spliterator.ORDERED);
  }
}

export interface LinkedHashSet<E> extends SequencedSet<E> {}
