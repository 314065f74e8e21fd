/** Views of collections that refuse every change, even one that would change nothing. */

import { Serializable } from "../../java/io/Serializable.ts";
import { UnsupportedOperationException } from "../../java/lang/UnsupportedOperationException.ts";
import { AbstractCollection } from "../../java/util/AbstractCollection.ts";
import { Collection } from "../../java/util/Collection.ts";
import { Comparator } from "../../java/util/Comparator.ts";
import { Predicate } from "../../java/util/function/Predicate.ts";
import { UnaryOperator } from "../../java/util/function/UnaryOperator.ts";
import { Iterator } from "../../java/util/Iterator.ts";
import { List } from "../../java/util/List.ts";
import { ListIterator } from "../../java/util/ListIterator.ts";
import { NavigableSet } from "../../java/util/NavigableSet.ts";
import { Objects } from "../../java/util/Objects.ts";
import { RandomAccess } from "../../java/util/RandomAccess.ts";
import { SequencedCollection } from "../../java/util/SequencedCollection.ts";
import { SequencedSet } from "../../java/util/SequencedSet.ts";
import { Set } from "../../java/util/Set.ts";
import { SortedSet } from "../../java/util/SortedSet.ts";

export function refusal(): UnsupportedOperationException {
  return new UnsupportedOperationException();
}

export class UnmodifiableIterator<E> {
  constructor(private readonly source: Iterator<Extends<E>>) {}

  hasNext(): boolean {
    return this.source.hasNext();
  }

  next(): E {
    return this.source.next();
  }

  remove(): void {
    throw refusal();
  }
}
export interface UnmodifiableIterator<E> extends Iterator<E> {}

export class UnmodifiableListIterator<E> extends UnmodifiableIterator<E> {
  constructor(private readonly cursor: ListIterator<E>) {
    super(cursor);
  }

  hasPrevious(): boolean {
    return this.cursor.hasPrevious();
  }

  previous(): E {
    return this.cursor.previous();
  }

  nextIndex(): int {
    return this.cursor.nextIndex();
  }

  previousIndex(): int {
    return this.cursor.previousIndex();
  }

  set(item: E): void {
    throw refusal();
  }

  add(item: E): void {
    throw refusal();
  }
}
export interface UnmodifiableListIterator<E> extends ListIterator<E> {}

export class UnmodifiableCollection<E> extends AbstractCollection<E> {
  constructor(readonly source: Collection<E>) {
    super();
    Objects._dereference(source);
  }

  size(): int {
    return this.source.size();
  }

  isEmpty(): boolean {
    return this.source.isEmpty();
  }

  contains(item: unknown): boolean {
    return this.source.contains(item);
  }

  iterator(): Iterator<E> {
    return new UnmodifiableIterator<E>(this.source.iterator());
  }

  toString(): string {
    return this.source.toString();
  }

  add(item: E): boolean {
    throw refusal();
  }

  remove(item: unknown): boolean {
    throw refusal();
  }

  addAll(other: Collection<Extends<E>>): boolean {
    throw refusal();
  }

  removeAll(other: Collection<unknown>): boolean {
    throw refusal();
  }

  retainAll(other: Collection<unknown>): boolean {
    throw refusal();
  }

  removeIf(filter: Predicate<Super<E>>): boolean {
    throw refusal();
  }

  clear(): void {
    throw refusal();
  }
}
export interface UnmodifiableCollection<E> extends Serializable {}

export class UnmodifiableSequence<E> extends UnmodifiableCollection<E> {
  constructor(source: SequencedCollection<E>) {
    super(source);
  }

  reversed(): SequencedCollection<E> {
    return new UnmodifiableSequence<E>(this.sequence().reversed());
  }

  getFirst(): E {
    return this.sequence().getFirst();
  }

  getLast(): E {
    return this.sequence().getLast();
  }

  addFirst(item: E): void {
    throw refusal();
  }

  addLast(item: E): void {
    throw refusal();
  }

  removeFirst(): E {
    throw refusal();
  }

  removeLast(): E {
    throw refusal();
  }

  private sequence(): SequencedCollection<E> {
    return this.source as SequencedCollection<E>;
  }
}
export interface UnmodifiableSequence<E> extends SequencedCollection<E> {}

export class UnmodifiableList<E> extends UnmodifiableSequence<E> {
  constructor(private readonly list: List<E>) {
    super(list);
  }

  get(index: int): E {
    return this.list.get(index);
  }

  indexOf(item: unknown): int {
    return this.list.indexOf(item);
  }

  lastIndexOf(item: unknown): int {
    return this.list.lastIndexOf(item);
  }

  listIterator(): ListIterator<E> {
    return this.listIterator$at(0);
  }

  listIterator$at(index: int): ListIterator<E> {
    return new UnmodifiableListIterator<E>(this.list.listIterator$at(index));
  }

  subList(from: int, to: int): List<E> {
    return unmodifiableListOf<E>(this.list.subList(from, to));
  }

  reversed(): List<E> {
    return unmodifiableListOf<E>(this.list.reversed());
  }

  equals(other: unknown): boolean {
    return other === this || this.list.equals(other);
  }

  hashCode(): int {
    return this.list.hashCode();
  }

  set(index: int, item: E): E {
    throw refusal();
  }

  add$at(index: int, item: E): void {
    throw refusal();
  }

  remove$at(index: int): E {
    throw refusal();
  }

  addAll$at(index: int, other: Collection<Extends<E>>): boolean {
    throw refusal();
  }

  replaceAll(operator: UnaryOperator<E>): void {
    throw refusal();
  }

  sort(order: Comparator<Super<E>> | null): void {
    throw refusal();
  }
}
export interface UnmodifiableList<E> extends List<E> {}

export class UnmodifiableRandomAccessList<E> extends UnmodifiableList<E> {
  constructor(list: List<E>) {
    super(list);
  }
}
export interface UnmodifiableRandomAccessList<E> extends RandomAccess {}

export function unmodifiableListOf<E>(list: List<E>): List<E> {
  return is<RandomAccess>(list) ? new UnmodifiableRandomAccessList<E>(list) : new UnmodifiableList<E>(list);
}

export class UnmodifiableSet<E> extends UnmodifiableCollection<E> {
  constructor(source: Set<E>) {
    super(source);
  }

  equals(other: unknown): boolean {
    return other === this || this.source.equals(other);
  }

  hashCode(): int {
    return this.source.hashCode();
  }
}
export interface UnmodifiableSet<E> extends Set<E> {}

export class UnmodifiableSequencedSet<E> extends UnmodifiableSet<E> {
  constructor(source: SequencedSet<E>) {
    super(source);
  }

  reversed(): SequencedSet<E> {
    return new UnmodifiableSequencedSet<E>((this.source as SequencedSet<E>).reversed());
  }

  removeFirst(): E {
    throw refusal();
  }

  removeLast(): E {
    throw refusal();
  }
}
export interface UnmodifiableSequencedSet<E> extends SequencedSet<E> {}

export class UnmodifiableSortedSet<E> extends UnmodifiableSequencedSet<E> {
  constructor(private readonly sorted: SortedSet<E>) {
    super(sorted);
  }

  comparator(): Comparator<Super<E>> | null {
    return this.sorted.comparator();
  }

  first(): E {
    return this.sorted.first();
  }

  last(): E {
    return this.sorted.last();
  }

  /** As on the JVM, being empty is reported before being unmodifiable. */
  removeFirst(): E {
    this.first();
    throw refusal();
  }

  removeLast(): E {
    this.last();
    throw refusal();
  }

  subSet(from: E, to: E): SortedSet<E> {
    return new UnmodifiableSortedSet<E>(this.sorted.subSet(from, to));
  }

  headSet(to: E): SortedSet<E> {
    return new UnmodifiableSortedSet<E>(this.sorted.headSet(to));
  }

  tailSet(from: E): SortedSet<E> {
    return new UnmodifiableSortedSet<E>(this.sorted.tailSet(from));
  }

  reversed(): SortedSet<E> {
    return new UnmodifiableSortedSet<E>(this.sorted.reversed());
  }
}
export interface UnmodifiableSortedSet<E> extends SortedSet<E> {}

export class UnmodifiableNavigableSet<E> extends UnmodifiableSortedSet<E> {
  constructor(private readonly set: NavigableSet<E>) {
    super(set);
  }

  lower(item: E): E | null {
    return this.set.lower(item);
  }

  floor(item: E): E | null {
    return this.set.floor(item);
  }

  ceiling(item: E): E | null {
    return this.set.ceiling(item);
  }

  higher(item: E): E | null {
    return this.set.higher(item);
  }

  descendingSet(): NavigableSet<E> {
    return new UnmodifiableNavigableSet<E>(this.set.descendingSet());
  }

  descendingIterator(): Iterator<E> {
    return this.descendingSet().iterator();
  }

  reversed(): NavigableSet<E> {
    return this.descendingSet();
  }

  subSet$bounded(from: E, fromInclusive: boolean, to: E, toInclusive: boolean): NavigableSet<E> {
    return new UnmodifiableNavigableSet<E>(this.set.subSet$bounded(from, fromInclusive, to, toInclusive));
  }

  headSet$bounded(to: E, inclusive: boolean): NavigableSet<E> {
    return new UnmodifiableNavigableSet<E>(this.set.headSet$bounded(to, inclusive));
  }

  tailSet$bounded(from: E, inclusive: boolean): NavigableSet<E> {
    return new UnmodifiableNavigableSet<E>(this.set.tailSet$bounded(from, inclusive));
  }

  pollFirst(): E | null {
    throw refusal();
  }

  pollLast(): E | null {
    throw refusal();
  }
}
export interface UnmodifiableNavigableSet<E> extends NavigableSet<E> {}
