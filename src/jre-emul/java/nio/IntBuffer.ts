import { NumberBuffer } from "../../gwtc/nio/NumberBuffer.ts";
import { Integer } from "../lang/Integer.ts";
import { ByteBuffer } from "./ByteBuffer.ts";

/** A buffer of `int` values. */
export class IntBuffer extends NumberBuffer<IntBuffer, int[]> {
  /** @internal */
  constructor(items: int[] | null, bytes: ByteBuffer | null, offset: int, capacity: int, readOnly: boolean) {
    super(items, bytes, offset, capacity, readOnly);
  }

  static allocate(capacity: int): IntBuffer {
    return IntBuffer.wrap(newArray<int>(NumberBuffer._checkCapacity(capacity)));
  }

  static wrap(items: int[]): IntBuffer {
    return new IntBuffer(items, null, 0, items.length, false);
  }

  static wrap$range(items: int[], offset: int, count: int): IntBuffer {
    return IntBuffer.wrap(items)._narrowed(offset, count);
  }

  get(): int {
    return this.load(this._advance(1, false));
  }

  get$at(index: int): int {
    return this.load(this._locate(index, 1, false));
  }

  put(value: int): IntBuffer {
    return this.store(this._advance(1, true), value);
  }

  put$at(index: int, value: int): IntBuffer {
    return this.store(this._locate(index, 1, true), value);
  }

  private load(at: int): int {
    return this._bytes === null ? this._items![at] : this._bytes.getInt$at(4 * at);
  }

  private store(at: int, value: int): IntBuffer {
    if (this._bytes === null) this._items![at] = value;
    else this._bytes.putInt$at(4 * at, value);
    return this;
  }

  _view(offset: int, capacity: int, readOnly: boolean): IntBuffer {
    return new IntBuffer(this._items, this._bytes, offset, capacity, readOnly);
  }

  _newArray(length: int): int[] {
    return newArray<int>(length);
  }

  _transfer(at: int, array: int[], index: int, isWrite: boolean): void {
    if (isWrite) this.store(at, array[index]);
    else array[index] = this.load(at);
  }

  _compareAt(index: int, other: IntBuffer, otherIndex: int): int {
    return Integer.compare(this.get$at(index), other.get$at(otherIndex));
  }

  _hashAt(index: int): int {
    return this.get$at(index);
  }

  _typeName(): string {
    return "Int";
  }
}
