import { NumberBuffer } from "../../gwtc/nio/NumberBuffer.ts";
import { Float } from "../lang/Float.ts";
import { ByteBuffer } from "./ByteBuffer.ts";

/** A buffer of `float` values. */
export class FloatBuffer extends NumberBuffer<FloatBuffer, float[]> {
  /** @internal */
  constructor(items: float[] | null, bytes: ByteBuffer | null, offset: int, capacity: int, readOnly: boolean) {
    super(items, bytes, offset, capacity, readOnly);
  }

  static allocate(capacity: int): FloatBuffer {
    return FloatBuffer.wrap(newArray<float>(NumberBuffer._checkCapacity(capacity)));
  }

  static wrap(items: float[]): FloatBuffer {
    return new FloatBuffer(items, null, 0, items.length, false);
  }

  static wrap$range(items: float[], offset: int, count: int): FloatBuffer {
    return FloatBuffer.wrap(items)._narrowed(offset, count);
  }

  get(): float {
    return this.load(this._advance(1, false));
  }

  get$at(index: int): float {
    return this.load(this._locate(index, 1, false));
  }

  put(value: float): FloatBuffer {
    return this.store(this._advance(1, true), value);
  }

  put$at(index: int, value: float): FloatBuffer {
    return this.store(this._locate(index, 1, true), value);
  }

  private load(at: int): float {
    return this._bytes === null ? this._items![at] : this._bytes.getFloat$at(4 * at);
  }

  private store(at: int, value: float): FloatBuffer {
    if (this._bytes === null) this._items![at] = value;
    else this._bytes.putFloat$at(4 * at, value);
    return this;
  }

  _view(offset: int, capacity: int, readOnly: boolean): FloatBuffer {
    return new FloatBuffer(this._items, this._bytes, offset, capacity, readOnly);
  }

  _newArray(length: int): float[] {
    return newArray<float>(length);
  }

  _transfer(at: int, array: float[], index: int, isWrite: boolean): void {
    if (isWrite) this.store(at, array[index]);
    else array[index] = this.load(at);
  }

  _compareAt(index: int, other: FloatBuffer, otherIndex: int): int {
    const mine = this.get$at(index);
    const theirs = other.get$at(otherIndex);
    return mine === theirs ? 0 : Float.compare(mine, theirs);
  }

  _hashAt(index: int): int {
    return int(this.get$at(index));
  }

  _typeName(): string {
    return "Float";
  }
}
