import { checkIndex, checkRange, checkSpan } from "../../gwtc/lang/bounds.ts";
import { charsToString } from "../../gwtc/lang/text.ts";
import { Appendable } from "../lang/Appendable.ts";
import { CharSequence } from "../lang/CharSequence.ts";
import { Comparable } from "../lang/Comparable.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { IndexOutOfBoundsException } from "../lang/IndexOutOfBoundsException.ts";
import { Math } from "../lang/Math.ts";
import { Readable } from "../lang/Readable.ts";
import { System } from "../lang/System.ts";
import { Buffer } from "./Buffer.ts";
import { ByteBuffer } from "./ByteBuffer.ts";
import { ByteOrder } from "./ByteOrder.ts";

/** Characters in an array, or a view of a `CharSequence` that cannot be written. */
export class CharBuffer extends Buffer {
  private constructor(
    private readonly items: char[],
    private readonly text: CharSequence | null,
    offset: int,
    capacity: int,
    readOnly: boolean,
  ) {
    super(offset, capacity, readOnly);
  }

  static allocate(capacity: int): CharBuffer {
    if (capacity < 0) throw new IllegalArgumentException(`capacity < 0: (${capacity} < 0)`);
    return CharBuffer.wrap(newArray<char>(capacity));
  }

  static wrap(items: char[]): CharBuffer {
    return new CharBuffer(items, null, 0, items.length, false);
  }

  static wrap$range(items: char[], offset: int, count: int): CharBuffer {
    checkSpan(offset, count, items.length);
    return CharBuffer.wrap(items)
      .limit$set(offset + count)
      .position$set(offset);
  }

  array(): char[] {
    this._checkArray();
    return this.items;
  }

  _showsArray(): boolean {
    return this.text === null;
  }

  position$set(position: int): CharBuffer {
    super.position$set(position);
    return this;
  }

  limit$set(limit: int): CharBuffer {
    super.limit$set(limit);
    return this;
  }

  mark(): CharBuffer {
    super.mark();
    return this;
  }

  reset(): CharBuffer {
    super.reset();
    return this;
  }

  rewind(): CharBuffer {
    super.rewind();
    return this;
  }

  flip(): CharBuffer {
    super.flip();
    return this;
  }

  clear(): CharBuffer {
    super.clear();
    return this;
  }

  slice(): CharBuffer {
    return this.slice$range(this._position, this.remaining());
  }

  slice$range(index: int, count: int): CharBuffer {
    checkSpan(index, count, this._limit);
    return new CharBuffer(this.items, this.text, this._offset + index, count, this.isReadOnly());
  }

  duplicate(): CharBuffer {
    return this.view(this.isReadOnly());
  }

  asReadOnlyBuffer(): CharBuffer {
    return this.view(true);
  }

  compact(): CharBuffer {
    const count = this.remaining();
    this._checkWritable();
    const rest = newArray<char>(count);
    return this.get$all(rest).clear().put$all(rest);
  }

  get(): char {
    return this.element(this._advance(1, false));
  }

  get$at(index: int): char {
    return this.element(this._locate(index, 1, false));
  }

  get$all(target: char[]): CharBuffer {
    return this.get$range(target, 0, target.length);
  }

  get$range(target: char[], offset: int, count: int): CharBuffer {
    checkSpan(offset, count, target.length);
    const start = this._advance(count, false);
    if (this.text === null) System.arraycopy(this.items, start, target, offset, count);
    else for (let i = 0; i < count; i++) target[offset + i] = this.element(start + i);
    return this;
  }

  put(value: char): CharBuffer {
    return this.store(this._advance(1, true), value);
  }

  put$at(index: int, value: char): CharBuffer {
    return this.store(this._locate(index, 1, true), value);
  }

  put$all(source: char[]): CharBuffer {
    return this.put$range(source, 0, source.length);
  }

  put$range(source: char[], offset: int, count: int): CharBuffer {
    checkSpan(offset, count, source.length);
    const start = this._advance(count, true);
    if (this.text === null) System.arraycopy(source, offset, this.items, start, count);
    else for (let i = 0; i < count; i++) this.store(start + i, source[offset + i]);
    return this;
  }

  put$buffer(source: CharBuffer): CharBuffer {
    if (source === this) throw new IllegalArgumentException("The source buffer is this buffer");
    const count = source.remaining();
    this.put$text(source.toString());
    source._position += count;
    return this;
  }

  /** @throws IOException */
  read$buffer(target: CharBuffer): int {
    const count = Math.min(this.remaining(), target.remaining());
    if (!this.hasRemaining()) return -1;
    target.put$buffer(target === this ? this : this.slice$range(this._position, count));
    this._position += count;
    return count;
  }

  static wrap$text(text: CharSequence): CharBuffer {
    return new CharBuffer(newArray<char>(0), text, 0, text.length(), true);
  }

  static wrap$textRange(text: CharSequence, start: int, end: int): CharBuffer {
    if (start < 0 || start > end || end > text.length()) throw new IndexOutOfBoundsException();
    return CharBuffer.wrap$text(text).limit$set(end).position$set(start);
  }

  put$text(text: string): CharBuffer {
    return this.put$all(text.toCharArray());
  }

  append(value: CharSequence | char | null): CharBuffer {
    return this.put$text(`${value}`);
  }

  append$range(text: CharSequence | null, start: int, end: int): CharBuffer {
    checkRange(start, end, text === null ? 4 : text.length());
    return this.append((text === null ? "null" : text).subSequence(start, end));
  }

  length(): int {
    return this.remaining();
  }

  charAt(index: int): char {
    checkIndex(index, this.remaining());
    return this.get$at(this._position + index);
  }

  subSequence(start: int, end: int): CharBuffer {
    checkRange(start, end, this.remaining());
    return this.duplicate()
      .limit$set(this._position + end)
      .position$set(this._position + start);
  }

  toString(): string {
    const start = this._offset + this._position;
    const end = this._offset + this._limit;
    return this.text === null ? charsToString(this.items, start, end) : this.text.subSequence(start, end).toString();
  }

  mismatch(other: CharBuffer): int {
    const common = Math.min(this.remaining(), other.remaining());
    for (let i = 0; i < common; i++)
      if (this.get$at(this._position + i) !== other.get$at(other._position + i)) return i;
    return this.remaining() === other.remaining() ? -1 : common;
  }

  compareTo(other: CharBuffer): int {
    const index = this.mismatch(other);
    if (index < 0 || index === this.remaining() || index === other.remaining())
      return this.remaining() - other.remaining();
    return this.get$at(this._position + index) - other.get$at(other._position + index);
  }

  equals(other: unknown): boolean {
    return other instanceof CharBuffer && this.mismatch(other as CharBuffer) < 0;
  }

  hashCode(): int {
    let hash = 1;
    for (let i = this._limit - 1; i >= this._position; i--) hash = 31 * hash + this.get$at(i);
    return hash;
  }

  private element(index: int): char {
    return this.text === null ? this.items[index] : this.text.charAt(index);
  }

  private view(readOnly: boolean): CharBuffer {
    const copy = new CharBuffer(this.items, this.text, this._offset, this.capacity(), readOnly);
    copy._copyState(this);
    return copy;
  }

  static _over(bytes: ByteBuffer): CharBuffer {
    return new CharBuffer(newArray<char>(0), new CharsOfBytes(bytes), 0, bytes.capacity() / 2, bytes.isReadOnly());
  }

  order(): ByteOrder {
    return this.text instanceof CharsOfBytes ? (this.text as CharsOfBytes).bytes.order() : ByteOrder.nativeOrder();
  }

  isDirect(): boolean {
    return this.text instanceof CharsOfBytes && (this.text as CharsOfBytes).bytes.isDirect();
  }

  get$allAt(index: int, target: char[]): CharBuffer {
    return this.get$rangeAt(index, target, 0, target.length);
  }

  get$rangeAt(index: int, target: char[], offset: int, count: int): CharBuffer {
    this.slice$range(index, count).get$range(target, offset, count);
    return this;
  }

  put$allAt(index: int, source: char[]): CharBuffer {
    return this.put$rangeAt(index, source, 0, source.length);
  }

  put$rangeAt(index: int, source: char[], offset: int, count: int): CharBuffer {
    this.slice$range(index, count).put$range(source, offset, count);
    return this;
  }

  put$bufferAt(index: int, source: CharBuffer, offset: int, count: int): CharBuffer {
    this.slice$range(index, count).put$buffer(source.slice$range(offset, count));
    return this;
  }

  put$textRange(text: string, start: int, end: int): CharBuffer {
    checkSpan(start, end - start, text.length());
    return this.put$text(text.substring(start, end));
  }

  private store(index: int, value: char): CharBuffer {
    if (this.text instanceof CharsOfBytes) (this.text as CharsOfBytes).bytes.putChar$at(2 * index, value);
    else this.items[index] = value;
    return this;
  }
}
export interface CharBuffer extends Comparable<CharBuffer>, CharSequence, Appendable, Readable {}

class CharsOfBytes {
  constructor(readonly bytes: ByteBuffer) {}

  length(): int {
    return this.bytes.capacity() / 2;
  }

  charAt(index: int): char {
    return this.bytes.getChar$at(2 * index);
  }

  subSequence(start: int, end: int): CharSequence {
    let text = "";
    for (let i = start; i < end; i++) text += this.charAt(i);
    return text;
  }
}
interface CharsOfBytes extends CharSequence {}
