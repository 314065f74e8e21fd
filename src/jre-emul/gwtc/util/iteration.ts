/** Steps and checks that iterators and their callers share. */

import { IllegalStateException } from "../../java/lang/IllegalStateException.ts";
import { Iterable } from "../../java/lang/Iterable.ts";
import { ConcurrentModificationException } from "../../java/util/ConcurrentModificationException.ts";
import { Predicate } from "../../java/util/function/Predicate.ts";
import { Iterator } from "../../java/util/Iterator.ts";
import { List } from "../../java/util/List.ts";
import { NoSuchElementException } from "../../java/util/NoSuchElementException.ts";
import { Objects } from "../../java/util/Objects.ts";
import { JsArray } from "../js/JsArray.ts";
import { newArrayLike, storeChecked } from "../lang/array-copy.ts";

export function checkElement(exists: boolean): void {
  if (!exists) throw new NoSuchElementException();
}

export function checkState(isValid: boolean): void {
  if (!isValid) throw new IllegalStateException();
}

export function checkVersion(actual: int, expected: int): void {
  if (!intrinsic<boolean>("gwtSemantics")) {
    if (intrinsic<boolean>("checksEnabled") && actual !== expected) throw new ConcurrentModificationException();
  }
}

export function takeNext<E>(cursor: Iterator<E>): E {
  const item = cursor.next();
  cursor.remove();
  return item;
}

export function removeFirstEqual(cursor: Iterator<unknown>, item: unknown): boolean {
  while (cursor.hasNext()) {
    if (Objects.equals$of(item, cursor.next())) {
      cursor.remove();
      return true;
    }
  }
  return false;
}

export function removeMatching<E>(items: Iterable<E>, filter: Predicate<Super<E>>): boolean {
  let changed = false;
  for (const cursor = items.iterator(); cursor.hasNext(); ) {
    if (filter.test(cursor.next())) {
      cursor.remove();
      changed = true;
    }
  }
  return changed;
}

export function overwrite<E>(list: List<E>, items: E[]): void {
  const cursor = list.listIterator();
  for (const item of items) {
    cursor.next();
    cursor.set(item);
  }
}

export function drain<E>(items: Iterable<E>): JsArray<E> {
  const all = JsArray.create<E>();
  for (const item of items) all.push(item);
  return all;
}

/** `Collection.toArray(T[])` */
export function fillArray<T>(items: unknown[], array: T[]): T[] {
  const target = array.length < items.length ? newArrayLike<T>(array, items.length) : array;
  for (let i = 0; i < items.length; i++) storeChecked(target, i, items[i]);
  if (target.length > items.length) target[items.length] = null!;
  return target;
}
