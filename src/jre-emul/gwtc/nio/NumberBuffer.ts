import { Comparable } from "../../java/lang/Comparable.ts";
import { IllegalArgumentException } from "../../java/lang/IllegalArgumentException.ts";
import { Math } from "../../java/lang/Math.ts";
import { System } from "../../java/lang/System.ts";
import { Buffer } from "../../java/nio/Buffer.ts";
import { ByteBuffer } from "../../java/nio/ByteBuffer.ts";
import { ByteOrder } from "../../java/nio/ByteOrder.ts";
import { Objects } from "../../java/util/Objects.ts";
import { arrayLength } from "../lang/array-copy.ts";
import { checkSpan } from "../lang/bounds.ts";

/** A buffer `B` of numbers wider than a byte, which are in an array `A` or in the bytes of a `ByteBuffer`. */
export abstract class NumberBuffer<B extends NumberBuffer<B, A>, A extends Object> extends Buffer {
  constructor(
    readonly _items: A | null,
    readonly _bytes: ByteBuffer | null,
    offset: int,
    capacity: int,
    readOnly: boolean,
  ) {
    super(offset, capacity, readOnly);
    this._isDirect = _bytes !== null && _bytes.isDirect();
  }

  abstract _view(offset: int, capacity: int, readOnly: boolean): B;
  abstract _newArray(length: int): A;
  /** Copies between an array and the element at an index of the storage. */
  abstract _transfer(at: int, array: A, index: int, isWrite: boolean): void;
  /** The zeros of floating-point numbers are equal here. */
  abstract _compareAt(index: int, other: B, otherIndex: int): int;
  abstract _hashAt(index: int): int;
  abstract _typeName(): string;

  static _checkCapacity(capacity: int): int {
    if (capacity < 0) throw new IllegalArgumentException(`capacity < 0: (${capacity} < 0)`);
    return capacity;
  }

  _narrowed(offset: int, count: int): B {
    checkSpan(offset, count, this._limit);
    return this.limit$set(offset + count).position$set(offset);
  }

  _showsArray(): boolean {
    return this._items !== null;
  }

  array(): A {
    this._checkArray();
    return this._items!;
  }

  order(): ByteOrder {
    return this._bytes === null ? ByteOrder.nativeOrder() : this._bytes.order();
  }

  position$set(position: int): B {
    return super.position$set(position) as B;
  }

  limit$set(limit: int): B {
    return super.limit$set(limit) as B;
  }

  mark(): B {
    return super.mark() as B;
  }

  reset(): B {
    return super.reset() as B;
  }

  rewind(): B {
    return super.rewind() as B;
  }

  flip(): B {
    return super.flip() as B;
  }

  clear(): B {
    return super.clear() as B;
  }

  slice(): B {
    return this.slice$range(this._position, this.remaining());
  }

  slice$range(index: int, count: int): B {
    checkSpan(index, count, this._limit);
    return this._view(this._offset + index, count, this.isReadOnly());
  }

  duplicate(): B {
    return this.twin(this.isReadOnly());
  }

  asReadOnlyBuffer(): B {
    return this.twin(true);
  }

  compact(): B {
    this._checkWritable();
    const rest = this._rest();
    return this.clear().put$all(rest);
  }

  get$all(target: A): B {
    return this.get$range(target, 0, arrayLength(Objects._dereference(target)));
  }

  get$range(target: A, offset: int, count: int): B {
    return this.copy(target, offset, count, false);
  }

  get$allAt(index: int, target: A): B {
    return this.get$rangeAt(index, target, 0, arrayLength(Objects._dereference(target)));
  }

  get$rangeAt(index: int, target: A, offset: int, count: int): B {
    this.slice$range(index, count).get$range(target, offset, count);
    return this.self();
  }

  put$all(source: A): B {
    return this.put$range(source, 0, arrayLength(Objects._dereference(source)));
  }

  put$range(source: A, offset: int, count: int): B {
    return this.copy(source, offset, count, true);
  }

  put$allAt(index: int, source: A): B {
    return this.put$rangeAt(index, source, 0, arrayLength(Objects._dereference(source)));
  }

  put$rangeAt(index: int, source: A, offset: int, count: int): B {
    this.slice$range(index, count).put$range(source, offset, count);
    return this.self();
  }

  put$buffer(source: B): B {
    this._checkWritable();
    if (source === this.self()) throw new IllegalArgumentException("The source buffer is this buffer");
    this.put$all(source.duplicate()._rest());
    source._position = source._limit;
    return this.self();
  }

  put$bufferAt(index: int, source: B, offset: int, count: int): B {
    this.slice$range(index, count).put$buffer(source.slice$range(offset, count));
    return this.self();
  }

  mismatch(other: B): int {
    const common = Math.min(this.remaining(), other.remaining());
    for (let i = 0; i < common; i++)
      if (this._compareAt(this._position + i, other, other._position + i) !== 0) return i;
    return this.remaining() === other.remaining() ? -1 : common;
  }

  compareTo(other: B): int {
    const index = this.mismatch(other);
    if (index < 0 || index === this.remaining() || index === other.remaining())
      return this.remaining() - other.remaining();
    return this._compareAt(this._position + index, other, other._position + index);
  }

  equals(other: unknown): boolean {
    return other !== null && other!.getClass() === this.getClass() && this.mismatch(other as B) < 0;
  }

  hashCode(): int {
    let hash = 1;
    for (let i = this._limit - 1; i >= this._position; i--) hash = 31 * hash + this._hashAt(i);
    return hash;
  }

  toString(): string {
    const base = `${this._typeName()}Buffer${this.isReadOnly() ? "R" : ""}`;
    const name =
      this._bytes === null ? `Heap${base}` : `ByteBufferAs${base}${this.order() === ByteOrder.BIG_ENDIAN ? "B" : "L"}`;
    return `java.nio.${name}[pos=${this._position} lim=${this._limit} cap=${this.capacity()}]`;
  }

  _rest(): A {
    const rest = this._newArray(this.remaining());
    this.get$all(rest);
    return rest;
  }

  private copy(array: A, offset: int, count: int, isWrite: boolean): B {
    checkSpan(offset, count, arrayLength(Objects._dereference(array)));
    const start = this._advance(count, isWrite);
    if (this._items === null) for (let i = 0; i < count; i++) this._transfer(start + i, array, offset + i, isWrite);
    else if (isWrite) System.arraycopy(array, offset, this._items, start, count);
    else System.arraycopy(this._items, start, array, offset, count);
    return this.self();
  }

  private twin(readOnly: boolean): B {
    const copy = this._view(this._offset, this.capacity(), readOnly);
    copy._copyState(this);
    return copy;
  }

  private self(): B {
    return this as unknown as B;
  }
}
export interface NumberBuffer<B extends NumberBuffer<B, A>, A extends Object> extends Comparable<B> {}
