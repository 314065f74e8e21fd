import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { IndexOutOfBoundsException } from "../lang/IndexOutOfBoundsException.ts";
import { Math } from "../lang/Math.ts";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.ts";
import { BufferOverflowException } from "./BufferOverflowException.ts";
import { BufferUnderflowException } from "./BufferUnderflowException.ts";
import { InvalidMarkException } from "./InvalidMarkException.ts";
import { ReadOnlyBufferException } from "./ReadOnlyBufferException.ts";

/** A window on an array, with a position and a limit. */
export abstract class Buffer {
  _position: int = 0;
  _limit: int;
  _mark: int = -1;
  /** A direct buffer is like any other, but shows no array. */
  _isDirect: boolean = false;

  /** @internal */
  constructor(
    readonly _offset: int,
    private readonly size: int,
    private readonly readOnly: boolean,
  ) {
    this._limit = size;
  }

  abstract array(): Object;
  abstract slice(): Buffer;
  abstract slice$range(index: int, count: int): Buffer;
  abstract duplicate(): Buffer;

  capacity(): int {
    return this.size;
  }

  position(): int {
    return this._position;
  }

  limit(): int {
    return this._limit;
  }

  remaining(): int {
    return this._limit - this._position;
  }

  hasRemaining(): boolean {
    return this._position < this._limit;
  }

  isReadOnly(): boolean {
    return this.readOnly;
  }

  isDirect(): boolean {
    return this._isDirect;
  }

  hasArray(): boolean {
    return !this.readOnly && this._showsArray();
  }

  _showsArray(): boolean {
    return !this._isDirect;
  }

  _checkArray(): void {
    if (!this._showsArray()) throw new UnsupportedOperationException();
    this._checkWritable();
  }

  arrayOffset(): int {
    this._checkArray();
    return this._offset;
  }

  position$set(position: int): Buffer {
    if (position < 0) throw new IllegalArgumentException(`newPosition < 0: (${position} < 0)`);
    if (position > this._limit)
      throw new IllegalArgumentException(`newPosition > limit: (${position} > ${this._limit})`);
    if (this._mark > position) this._mark = -1;
    this._position = position;
    return this;
  }

  limit$set(limit: int): Buffer {
    if (limit < 0) throw new IllegalArgumentException(`newLimit < 0: (${limit} < 0)`);
    if (limit > this.size) throw new IllegalArgumentException(`newLimit > capacity: (${limit} > ${this.size})`);
    this._limit = limit;
    return this.position$set(Math.min(this._position, limit));
  }

  mark(): Buffer {
    this._mark = this._position;
    return this;
  }

  reset(): Buffer {
    if (this._mark < 0) throw new InvalidMarkException();
    return this.position$set(this._mark);
  }

  rewind(): Buffer {
    this._mark = -1;
    return this.position$set(0);
  }

  flip(): Buffer {
    this._limit = this._position;
    return this.rewind();
  }

  clear(): Buffer {
    this._limit = this.size;
    return this.rewind();
  }

  _checkWritable(): void {
    if (this.readOnly) throw new ReadOnlyBufferException();
  }

  /** Moves past `count` elements, and gives the index in the array of the first. */
  _advance(count: int, isWrite: boolean): int {
    if (isWrite) this._checkWritable();
    if (count > this.remaining()) throw isWrite ? new BufferOverflowException() : new BufferUnderflowException();
    this._position += count;
    return this._offset + this._position - count;
  }

  _locate(index: int, count: int, isWrite: boolean): int {
    if (isWrite) this._checkWritable();
    if (index < 0 || count > this._limit - index) throw new IndexOutOfBoundsException();
    return this._offset + index;
  }

  _copyState(other: Buffer): void {
    this._position = other._position;
    this._limit = other._limit;
    this._mark = other._mark;
  }
}
