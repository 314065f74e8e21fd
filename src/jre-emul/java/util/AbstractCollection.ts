import { drain, fillArray, removeFirstEqual, removeMatching, takeNext } from "../../gwtc/util/iteration.ts";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.ts";
import { Collection } from "./Collection.ts";
import { Iterator } from "./Iterator.ts";
import { Objects } from "./Objects.ts";

/** A collection in terms of its iterator and its size. */
export abstract class AbstractCollection<E> {
  protected constructor() {}

  abstract iterator(): Iterator<E>;
  abstract size(): int;

  isEmpty(): boolean {
    return this.size() === 0;
  }

  contains(item: unknown): boolean {
    for (const candidate of this) if (Objects.equals$of(item, candidate)) return true;
    return false;
  }

  toArray(): unknown[] {
    return drain<E>(this).toObjects();
  }

  toArray$into<T>(array: T[]): T[] {
    return fillArray<T>(drain<E>(this).toObjects(), array);
  }

  add(item: E): boolean {
    throw new UnsupportedOperationException();
  }

  remove(item: unknown): boolean {
    return removeFirstEqual(this.iterator(), item);
  }

  containsAll(other: Collection<unknown>): boolean {
    for (const item of other) if (!this.contains(item)) return false;
    return true;
  }

  addAll(other: Collection<Extends<E>>): boolean {
    let changed = false;
    for (const item of other) if (this.add(item)) changed = true;
    return changed;
  }

  removeAll(other: Collection<unknown>): boolean {
    Objects.requireNonNull(other);
    return removeMatching<E>(
      this,
      lambda((item) => other.contains(item)),
    );
  }

  retainAll(other: Collection<unknown>): boolean {
    Objects.requireNonNull(other);
    return removeMatching<E>(
      this,
      lambda((item) => !other.contains(item)),
    );
  }

  clear(): void {
    for (const cursor = this.iterator(); cursor.hasNext(); ) takeNext(cursor);
  }

  toString(): string {
    let text = "[";
    let separator = "";
    for (const item of this) {
      const shown: unknown = item === (this as unknown) ? "(this Collection)" : item;
      text += `${separator}${shown}`;
      separator = ", ";
    }
    return `${text}]`;
  }
}
export interface AbstractCollection<E> extends Collection<E> {}
