import { Supplier } from "../util/function/Supplier.ts";
import { Objects } from "../util/Objects.ts";
import { Thread } from "./Thread.ts";

/** A variable with a value for each thread. */
export class ThreadLocal<T> {
  _value: T | null = null;
  _isSet: boolean = false;

  static withInitial<S>(supplier: Supplier<Extends<S>>): ThreadLocal<S> {
    Objects.requireNonNull(supplier);
    return new (class extends ThreadLocal<S> {
      protected initialValue(): S {
        return supplier.get();
      }
    })();
  }

  protected initialValue(): T {
    return null!;
  }

  get(): T {
    const slot = this._slot();
    if (!slot._isSet) {
      slot._value = this.initialValue();
      slot._isSet = true;
    }
    return slot._value!;
  }

  set(value: T): void {
    const slot = this._slot();
    slot._value = value;
    slot._isSet = true;
  }

  remove(): void {
    const slot = this._slot();
    slot._value = null;
    slot._isSet = false;
  }

  /** What holds the current thread's value: the variable itself, or a worker's stand-in for it. */
  _slot(): ThreadLocal<T> {
    const worker = Thread._worker;
    if (worker === null) return this;
    if (!worker._locals!.has(this)) worker._locals!.set(this, new ThreadLocal<T>());
    return worker._locals!.get(this) as ThreadLocal<T>;
  }
}
