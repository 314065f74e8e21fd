import { checkSpan } from "../../gwtc/lang/bounds.ts";
import { Comparable } from "../lang/Comparable.ts";
import { Double } from "../lang/Double.ts";
import { Float } from "../lang/Float.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Math } from "../lang/Math.ts";
import { System } from "../lang/System.ts";
import { Buffer } from "./Buffer.ts";
import { ByteOrder } from "./ByteOrder.ts";
import { CharBuffer } from "./CharBuffer.ts";
import { DoubleBuffer } from "./DoubleBuffer.ts";
import { FloatBuffer } from "./FloatBuffer.ts";
import { IntBuffer } from "./IntBuffer.ts";
import { LongBuffer } from "./LongBuffer.ts";
import { ShortBuffer } from "./ShortBuffer.ts";

/** Bytes in an array, which can also be read and written as wider numbers. */
export class ByteBuffer extends Buffer {
  private isLittle: boolean = false;

  private constructor(
    private readonly items: byte[],
    offset: int,
    capacity: int,
    readOnly: boolean,
  ) {
    super(offset, capacity, readOnly);
  }

  static allocate(capacity: int): ByteBuffer {
    if (capacity < 0) throw new IllegalArgumentException(`capacity < 0: (${capacity} < 0)`);
    return ByteBuffer.wrap(newArray<byte>(capacity));
  }

  static wrap(items: byte[]): ByteBuffer {
    return new ByteBuffer(items, 0, items.length, false);
  }

  static wrap$range(items: byte[], offset: int, count: int): ByteBuffer {
    checkSpan(offset, count, items.length);
    return ByteBuffer.wrap(items)
      .limit$set(offset + count)
      .position$set(offset);
  }

  array(): byte[] {
    this._checkArray();
    return this.items;
  }

  position$set(position: int): ByteBuffer {
    super.position$set(position);
    return this;
  }

  limit$set(limit: int): ByteBuffer {
    super.limit$set(limit);
    return this;
  }

  mark(): ByteBuffer {
    super.mark();
    return this;
  }

  reset(): ByteBuffer {
    super.reset();
    return this;
  }

  rewind(): ByteBuffer {
    super.rewind();
    return this;
  }

  flip(): ByteBuffer {
    super.flip();
    return this;
  }

  clear(): ByteBuffer {
    super.clear();
    return this;
  }

  slice(): ByteBuffer {
    return this.slice$range(this._position, this.remaining());
  }

  slice$range(index: int, count: int): ByteBuffer {
    checkSpan(index, count, this._limit);
    const part = new ByteBuffer(this.items, this._offset + index, count, this.isReadOnly());
    part._isDirect = this._isDirect;
    return part;
  }

  duplicate(): ByteBuffer {
    return this.view(this.isReadOnly());
  }

  asReadOnlyBuffer(): ByteBuffer {
    return this.view(true);
  }

  compact(): ByteBuffer {
    const count = this.remaining();
    this._checkWritable();
    System.arraycopy(this.items, this._offset + this._position, this.items, this._offset, count);
    return this.clear().position$set(count);
  }

  get(): byte {
    return this.items[this._advance(1, false)];
  }

  get$at(index: int): byte {
    return this.items[this._locate(index, 1, false)];
  }

  get$all(target: byte[]): ByteBuffer {
    return this.get$range(target, 0, target.length);
  }

  get$range(target: byte[], offset: int, count: int): ByteBuffer {
    checkSpan(offset, count, target.length);
    System.arraycopy(this.items, this._advance(count, false), target, offset, count);
    return this;
  }

  put(value: byte): ByteBuffer {
    this.items[this._advance(1, true)] = value;
    return this;
  }

  put$at(index: int, value: byte): ByteBuffer {
    this.items[this._locate(index, 1, true)] = value;
    return this;
  }

  put$all(source: byte[]): ByteBuffer {
    return this.put$range(source, 0, source.length);
  }

  put$range(source: byte[], offset: int, count: int): ByteBuffer {
    checkSpan(offset, count, source.length);
    System.arraycopy(source, offset, this.items, this._advance(count, true), count);
    return this;
  }

  put$buffer(source: ByteBuffer): ByteBuffer {
    this._checkWritable();
    if (source === this) throw new IllegalArgumentException("The source buffer is this buffer");
    this.put$range(source.items, source._offset + source._position, source.remaining());
    source._position = source._limit;
    return this;
  }

  getShort(): short {
    return short(this.load(this._advance(2, false), 2));
  }

  getShort$at(index: int): short {
    return short(this.load(this._locate(index, 2, false), 2));
  }

  putShort(value: short): ByteBuffer {
    return this.store(this._advance(2, true), 2, long(value));
  }

  putShort$at(index: int, value: short): ByteBuffer {
    return this.store(this._locate(index, 2, true), 2, long(value));
  }

  getChar(): char {
    return char(this.load(this._advance(2, false), 2));
  }

  getChar$at(index: int): char {
    return char(this.load(this._locate(index, 2, false), 2));
  }

  putChar(value: char): ByteBuffer {
    return this.store(this._advance(2, true), 2, long(value));
  }

  putChar$at(index: int, value: char): ByteBuffer {
    return this.store(this._locate(index, 2, true), 2, long(value));
  }

  getInt(): int {
    return int(this.load(this._advance(4, false), 4));
  }

  getInt$at(index: int): int {
    return int(this.load(this._locate(index, 4, false), 4));
  }

  putInt(value: int): ByteBuffer {
    return this.store(this._advance(4, true), 4, long(value));
  }

  putInt$at(index: int, value: int): ByteBuffer {
    return this.store(this._locate(index, 4, true), 4, long(value));
  }

  getLong(): long {
    return this.load(this._advance(8, false), 8);
  }

  getLong$at(index: int): long {
    return this.load(this._locate(index, 8, false), 8);
  }

  putLong(value: long): ByteBuffer {
    return this.store(this._advance(8, true), 8, value);
  }

  putLong$at(index: int, value: long): ByteBuffer {
    return this.store(this._locate(index, 8, true), 8, value);
  }

  getFloat(): float {
    return Float.intBitsToFloat(int(this.load(this._advance(4, false), 4)));
  }

  getFloat$at(index: int): float {
    return Float.intBitsToFloat(int(this.load(this._locate(index, 4, false), 4)));
  }

  putFloat(value: float): ByteBuffer {
    return this.store(this._advance(4, true), 4, long(Float.floatToRawIntBits(value)));
  }

  putFloat$at(index: int, value: float): ByteBuffer {
    return this.store(this._locate(index, 4, true), 4, long(Float.floatToRawIntBits(value)));
  }

  getDouble(): double {
    return Double.longBitsToDouble(this.load(this._advance(8, false), 8));
  }

  getDouble$at(index: int): double {
    return Double.longBitsToDouble(this.load(this._locate(index, 8, false), 8));
  }

  putDouble(value: double): ByteBuffer {
    return this.store(this._advance(8, true), 8, Double.doubleToRawLongBits(value));
  }

  putDouble$at(index: int, value: double): ByteBuffer {
    return this.store(this._locate(index, 8, true), 8, Double.doubleToRawLongBits(value));
  }

  order(): ByteOrder {
    return this.isLittle ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
  }

  order$set(order: ByteOrder): ByteBuffer {
    this.isLittle = order !== ByteOrder.BIG_ENDIAN;
    return this;
  }

  toString(): string {
    const name = `${this._isDirect ? "Direct" : "Heap"}ByteBuffer${this.isReadOnly() ? "R" : ""}`;
    return `java.nio.${name}[pos=${this._position} lim=${this._limit} cap=${this.capacity()}]`;
  }

  private load(start: int, width: int): long {
    let bits = 0n;
    for (let i = 0; i < width; i++)
      bits = (bits << 8n) | long(this.items[start + (this.isLittle ? width - 1 - i : i)] & 0xff);
    return bits;
  }

  private store(start: int, width: int, bits: long): ByteBuffer {
    for (let i = 0; i < width; i++) this.items[start + (this.isLittle ? i : width - 1 - i)] = byte(bits >> long(8 * i));
    return this;
  }

  mismatch(other: ByteBuffer): int {
    const common = Math.min(this.remaining(), other.remaining());
    for (let i = 0; i < common; i++)
      if (this.get$at(this._position + i) !== other.get$at(other._position + i)) return i;
    return this.remaining() === other.remaining() ? -1 : common;
  }

  compareTo(other: ByteBuffer): int {
    const index = this.mismatch(other);
    if (index < 0 || index === this.remaining() || index === other.remaining())
      return this.remaining() - other.remaining();
    return this.get$at(this._position + index) - other.get$at(other._position + index);
  }

  equals(other: unknown): boolean {
    return other instanceof ByteBuffer && this.mismatch(other as ByteBuffer) < 0;
  }

  hashCode(): int {
    let hash = 1;
    for (let i = this._limit - 1; i >= this._position; i--) hash = 31 * hash + this.get$at(i);
    return hash;
  }

  private view(readOnly: boolean): ByteBuffer {
    const copy = new ByteBuffer(this.items, this._offset, this.capacity(), readOnly);
    copy._copyState(this);
    copy._isDirect = this._isDirect;
    return copy;
  }

  static allocateDirect(capacity: int): ByteBuffer {
    const buffer = ByteBuffer.allocate(capacity);
    buffer._isDirect = true;
    return buffer;
  }

  get$allAt(index: int, target: byte[]): ByteBuffer {
    return this.get$rangeAt(index, target, 0, target.length);
  }

  get$rangeAt(index: int, target: byte[], offset: int, count: int): ByteBuffer {
    this.slice$range(index, count).get$range(target, offset, count);
    return this;
  }

  put$allAt(index: int, source: byte[]): ByteBuffer {
    return this.put$rangeAt(index, source, 0, source.length);
  }

  put$rangeAt(index: int, source: byte[], offset: int, count: int): ByteBuffer {
    this.slice$range(index, count).put$range(source, offset, count);
    return this;
  }

  put$bufferAt(index: int, source: ByteBuffer, offset: int, count: int): ByteBuffer {
    this.slice$range(index, count).put$buffer(source.slice$range(offset, count));
    return this;
  }

  asCharBuffer(): CharBuffer {
    return CharBuffer._over(this.inOrder());
  }

  asShortBuffer(): ShortBuffer {
    return new ShortBuffer(null, this.inOrder(), 0, this.remaining() / 2, this.isReadOnly());
  }

  asIntBuffer(): IntBuffer {
    return new IntBuffer(null, this.inOrder(), 0, this.remaining() / 4, this.isReadOnly());
  }

  asLongBuffer(): LongBuffer {
    return new LongBuffer(null, this.inOrder(), 0, this.remaining() / 8, this.isReadOnly());
  }

  asFloatBuffer(): FloatBuffer {
    return new FloatBuffer(null, this.inOrder(), 0, this.remaining() / 4, this.isReadOnly());
  }

  asDoubleBuffer(): DoubleBuffer {
    return new DoubleBuffer(null, this.inOrder(), 0, this.remaining() / 8, this.isReadOnly());
  }

  private inOrder(): ByteBuffer {
    return this.slice().order$set(this.order());
  }

  /** The unsigned byte that far after the position. */
  _peek(distance: int): int {
    return this.items[this._offset + this._position + distance] & 0xff;
  }

  /** Takes the remaining bytes. */
  _rest(): byte[] {
    const rest = newArray<byte>(this.remaining());
    this.get$all(rest);
    return rest;
  }
}
export interface ByteBuffer extends Comparable<ByteBuffer> {}
