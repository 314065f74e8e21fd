import { takeNext } from "../../gwtc/util/iteration.ts";
import { Boolean } from "../lang/Boolean.ts";
import { AbstractSet } from "./AbstractSet.ts";
import { Collection } from "./Collection.ts";
import { HashMap } from "./HashMap.ts";
import { HashSet } from "./HashSet.ts";
import { Iterator } from "./Iterator.ts";
import { LinkedHashMap } from "./LinkedHashMap.ts";
import { SequencedSet } from "./SequencedSet.ts";
import { Set } from "./Set.ts";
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

  getFirst(): E {
    return this._cursor().next();
  }

  getLast(): E {
    return this.backwards().next();
  }

  removeFirst(): E {
    return takeNext(this._cursor());
  }

  removeLast(): E {
    return takeNext(this.backwards());
  }

  spliterator(): Spliterator<E> {
    return Spliterators.spliterator$collection<E>(this, Spliterator.DISTINCT | Spliterator.ORDERED);
  }

  private backwards(): Iterator<E> {
    return this.links().reversed().keySet().iterator();
  }

  reversed(): SequencedSet<E> {
    return new Reversed<E>(this, this.links().reversed().keySet());
  }

  private links(): LinkedHashMap<E, Boolean> {
    return this._map as LinkedHashMap<E, Boolean>;
  }
}

export interface LinkedHashSet<E> extends SequencedSet<E> {}

class Reversed<E> extends AbstractSet<E> {
  constructor(
    private readonly set: LinkedHashSet<E>,
    private readonly keys: Set<E>,
  ) {
    super();
  }

  size(): int {
    return this.set.size();
  }

  add(item: E): boolean {
    return this.set.add(item);
  }

  iterator(): Iterator<E> {
    return this.keys.iterator();
  }

  contains(item: unknown): boolean {
    return this.keys.contains(item);
  }

  remove(item: unknown): boolean {
    return this.keys.remove(item);
  }

  addFirst(item: E): void {
    this.set.addLast(item);
  }

  getFirst(): E {
    return this.set.getLast();
  }

  removeFirst(): E {
    return this.set.removeLast();
  }

  addLast(item: E): void {
    this.set.addFirst(item);
  }

  getLast(): E {
    return this.set.getFirst();
  }

  removeLast(): E {
    return this.set.removeFirst();
  }

  reversed(): SequencedSet<E> {
    return this.set;
  }
}
interface Reversed<E> extends SequencedSet<E> {}
