import { Supplier } from "../util/function/Supplier.ts";
import { Objects } from "../util/Objects.ts";

/** A variable of the one thread that there is. */
export class ThreadLocal<T> {
  private value: T | null = null;
  private isSet: boolean = false;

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
    if (!this.isSet) {
      this.value = this.initialValue();
      this.isSet = true;
    }
    return this.value!;
  }

  set(value: T): void {
    this.value = value;
    this.isSet = true;
  }

  remove(): void {
    this.value = null;
    this.isSet = false;
  }
}
