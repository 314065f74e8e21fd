import { NumberBuffer } from "../../gwtc/nio/NumberBuffer.ts";
import { Short } from "../lang/Short.ts";
import { ByteBuffer } from "./ByteBuffer.ts";

/** A buffer of `short` values. */
export class ShortBuffer extends NumberBuffer<ShortBuffer, short[]> {
  /** @internal */
  constructor(items: short[] | null, bytes: ByteBuffer | null, offset: int, capacity: int, readOnly: boolean) {
    super(items, bytes, offset, capacity, readOnly);
  }

  static allocate(capacity: int): ShortBuffer {
    return ShortBuffer.wrap(newArray<short>(NumberBuffer._checkCapacity(capacity)));
  }

  static wrap(items: short[]): ShortBuffer {
    return new ShortBuffer(items, null, 0, items.length, false);
  }

  static wrap$range(items: short[], offset: int, count: int): ShortBuffer {
    return ShortBuffer.wrap(items)._narrowed(offset, count);
  }

  get(): short {
    return this.load(this._advance(1, false));
  }

  get$at(index: int): short {
    return this.load(this._locate(index, 1, false));
  }

  put(value: short): ShortBuffer {
    return this.store(this._advance(1, true), value);
  }

  put$at(index: int, value: short): ShortBuffer {
    return this.store(this._locate(index, 1, true), value);
  }

  private load(at: int): short {
    return this._bytes === null ? this._items![at] : this._bytes.getShort$at(2 * at);
  }

  private store(at: int, value: short): ShortBuffer {
    if (this._bytes === null) this._items![at] = value;
    else this._bytes.putShort$at(2 * at, value);
    return this;
  }

  _view(offset: int, capacity: int, readOnly: boolean): ShortBuffer {
    return new ShortBuffer(this._items, this._bytes, offset, capacity, readOnly);
  }

  _newArray(length: int): short[] {
    return newArray<short>(length);
  }

  _transfer(at: int, array: short[], index: int, isWrite: boolean): void {
    if (isWrite) this.store(at, array[index]);
    else array[index] = this.load(at);
  }

  _compareAt(index: int, other: ShortBuffer, otherIndex: int): int {
    return Short.compare(this.get$at(index), other.get$at(otherIndex));
  }

  _hashAt(index: int): int {
    return this.get$at(index);
  }

  _typeName(): string {
    return "Short";
  }
}
