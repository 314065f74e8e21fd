import { Objects } from "../../java/util/Objects.ts";

/**
 * A JavaScript array, which grows. No method checks its indexes.
 * @overlay
 */
export class JsArray<E> {
  static create<E>(): JsArray<E> {
    return reads<JsArray<E>>`[]`;
  }

  static of<E>(item: E): JsArray<E> {
    return reads<JsArray<E>>`[${item}]`;
  }

  /** Read it with `getOrNull`. It is much faster to make than one of nulls, whose `fill` leaves compiled code. */
  static ofHoles<E>(length: int): JsArray<E> {
    return reads<JsArray<E>>`Array(${length})`;
  }

  static ofNulls<E>(length: int): JsArray<E> {
    return reads<JsArray<E>>`Array(${length}).fill(null)`;
  }

  /** The same array, not a copy. */
  static view<E>(array: E[]): JsArray<E> {
    return pure<JsArray<E>>`${array}`;
  }

  static copyOf<E>(array: unknown[]): JsArray<E> {
    return reads<JsArray<E>>`[...${Objects.requireNonNull(array)}]`;
  }

  length(): int {
    return reads<int>`${this}.length`;
  }

  truncate(length: int): void {
    writes`${this}.length = ${length}`;
  }

  get(index: int): E {
    return reads<E>`${this}[${index}]`;
  }

  getOrNull(index: int): E | null {
    return reads<E>`${this}[${index}] ?? null`;
  }

  set(index: int, item: E): void {
    writes`${this}[${index}] = ${item}`;
  }

  push(item: E): void {
    writes`${this}.push(${item})`;
  }

  pop(): E {
    return writes<E>`${this}.pop()`;
  }

  insert(index: int, item: E): void {
    writes`${this}.splice(${index}, 0, ${item})`;
  }

  remove(index: int, count: int): void {
    writes`${this}.splice(${index}, ${count})`;
  }

  insertAll(index: int, items: unknown[]): void {
    const rest = writes<JsArray<E>>`${this}.splice(${index})`;
    for (const item of items) this.push(item as E);
    for (let i = 0; i < rest.length(); i++) this.push(rest.get(i));
  }

  slice(from: int = 0, to: int = this.length()): JsArray<E> {
    return reads<JsArray<E>>`${this}.slice(${from}, ${to})`;
  }

  join(separator: string): string {
    return reads<string>`${this}.join(${separator})`;
  }

  /** A copy, as a Java array of the model's type. */
  toArray<T>(model: T[]): T[] {
    return intrinsic<unknown[]>("stampArray", this.slice(), model) as T[];
  }

  toObjects(): unknown[] {
    return this.toArray(newArray<unknown>(0));
  }
}
