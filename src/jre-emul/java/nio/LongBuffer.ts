import { NumberBuffer } from "../../gwtc/nio/NumberBuffer.ts";
import { Long } from "../lang/Long.ts";
import { ByteBuffer } from "./ByteBuffer.ts";

/** A buffer of `long` values. */
export class LongBuffer extends NumberBuffer<LongBuffer, long[]> {
  /** @internal */
  constructor(items: long[] | null, bytes: ByteBuffer | null, offset: int, capacity: int, readOnly: boolean) {
    super(items, bytes, offset, capacity, readOnly);
  }

  static allocate(capacity: int): LongBuffer {
    return LongBuffer.wrap(newArray<long>(NumberBuffer._checkCapacity(capacity)));
  }

  static wrap(items: long[]): LongBuffer {
    return new LongBuffer(items, null, 0, items.length, false);
  }

  static wrap$range(items: long[], offset: int, count: int): LongBuffer {
    return LongBuffer.wrap(items)._narrowed(offset, count);
  }

  get(): long {
    return this.load(this._advance(1, false));
  }

  get$at(index: int): long {
    return this.load(this._locate(index, 1, false));
  }

  put(value: long): LongBuffer {
    return this.store(this._advance(1, true), value);
  }

  put$at(index: int, value: long): LongBuffer {
    return this.store(this._locate(index, 1, true), value);
  }

  private load(at: int): long {
    return this._bytes === null ? this._items![at] : this._bytes.getLong$at(8 * at);
  }

  private store(at: int, value: long): LongBuffer {
    if (this._bytes === null) this._items![at] = value;
    else this._bytes.putLong$at(8 * at, value);
    return this;
  }

  _view(offset: int, capacity: int, readOnly: boolean): LongBuffer {
    return new LongBuffer(this._items, this._bytes, offset, capacity, readOnly);
  }

  _newArray(length: int): long[] {
    return newArray<long>(length);
  }

  _transfer(at: int, array: long[], index: int, isWrite: boolean): void {
    if (isWrite) this.store(at, array[index]);
    else array[index] = this.load(at);
  }

  _compareAt(index: int, other: LongBuffer, otherIndex: int): int {
    return Long.compare(this.get$at(index), other.get$at(otherIndex));
  }

  _hashAt(index: int): int {
    return int(this.get$at(index));
  }

  _typeName(): string {
    return "Long";
  }
}
