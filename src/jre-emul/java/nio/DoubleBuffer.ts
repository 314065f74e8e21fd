import { NumberBuffer } from "../../gwtc/nio/NumberBuffer.ts";
import { Double } from "../lang/Double.ts";
import { ByteBuffer } from "./ByteBuffer.ts";

/** A buffer of `double` values. */
export class DoubleBuffer extends NumberBuffer<DoubleBuffer, double[]> {
  /** @internal */
  constructor(items: double[] | null, bytes: ByteBuffer | null, offset: int, capacity: int, readOnly: boolean) {
    super(items, bytes, offset, capacity, readOnly);
  }

  static allocate(capacity: int): DoubleBuffer {
    return DoubleBuffer.wrap(newArray<double>(NumberBuffer._checkCapacity(capacity)));
  }

  static wrap(items: double[]): DoubleBuffer {
    return new DoubleBuffer(items, null, 0, items.length, false);
  }

  static wrap$range(items: double[], offset: int, count: int): DoubleBuffer {
    return DoubleBuffer.wrap(items)._narrowed(offset, count);
  }

  get(): double {
    return this.load(this._advance(1, false));
  }

  get$at(index: int): double {
    return this.load(this._locate(index, 1, false));
  }

  put(value: double): DoubleBuffer {
    return this.store(this._advance(1, true), value);
  }

  put$at(index: int, value: double): DoubleBuffer {
    return this.store(this._locate(index, 1, true), value);
  }

  private load(at: int): double {
    return this._bytes === null ? this._items![at] : this._bytes.getDouble$at(8 * at);
  }

  private store(at: int, value: double): DoubleBuffer {
    if (this._bytes === null) this._items![at] = value;
    else this._bytes.putDouble$at(8 * at, value);
    return this;
  }

  _view(offset: int, capacity: int, readOnly: boolean): DoubleBuffer {
    return new DoubleBuffer(this._items, this._bytes, offset, capacity, readOnly);
  }

  _newArray(length: int): double[] {
    return newArray<double>(length);
  }

  _transfer(at: int, array: double[], index: int, isWrite: boolean): void {
    if (isWrite) this.store(at, array[index]);
    else array[index] = this.load(at);
  }

  _compareAt(index: int, other: DoubleBuffer, otherIndex: int): int {
    const mine = this.get$at(index);
    const theirs = other.get$at(otherIndex);
    return mine === theirs ? 0 : Double.compare(mine, theirs);
  }

  _hashAt(index: int): int {
    return int(this.get$at(index));
  }

  _typeName(): string {
    return "Double";
  }
}
