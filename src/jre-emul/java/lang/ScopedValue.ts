import { Supplier } from "../util/function/Supplier.ts";
import { NoSuchElementException } from "../util/NoSuchElementException.ts";
import { Objects } from "../util/Objects.ts";
import { Runnable } from "./Runnable.ts";
import { RuntimeException } from "./RuntimeException.ts";
import { ThreadLocal } from "./ThreadLocal.ts";
import { Throwable } from "./Throwable.ts";

/**
 * A value that holds for the length of a call, on the caller's thread.
 * @final
 */
export class ScopedValue<T> {
  /** Null while it is not bound. */
  readonly _binding: ThreadLocal<ScopedValue.Carrier | null> = new ThreadLocal<ScopedValue.Carrier | null>();

  private constructor() {}

  static newInstance<T>(): ScopedValue<T> {
    return new ScopedValue<T>();
  }

  static where<T>(key: ScopedValue<T>, value: T): ScopedValue.Carrier {
    return new ScopedValue.Carrier(Objects._dereference(key), value, null);
  }

  isBound(): boolean {
    return this._binding.get() !== null;
  }

  get(): T {
    if (!this.isBound()) throw new NoSuchElementException("ScopedValue not bound");
    return this._binding.get()!.get<T>(this);
  }

  orElse(fallback: T): T {
    Objects.requireNonNull(fallback);
    return this.isBound() ? this.get() : fallback;
  }

  /** @throws X */
  orElseThrow<X extends Throwable>(failure: Supplier<Extends<X>>): T {
    Objects.requireNonNull(failure);
    if (!this.isBound()) throw failure.get();
    return this.get();
  }
}

export namespace ScopedValue {
  /**
   * A call with a result, which may throw.
   * @interface
   */
  export abstract class CallableOp<T, X extends Throwable> {
    /** @throws X */
    abstract call(): T;
  }

  /**
   * Values that are ready to be bound.
   * @final
   */
  export class Carrier {
    /** @internal */
    constructor(
      private readonly key: ScopedValue<unknown>,
      private readonly value: unknown,
      private readonly earlier: ScopedValue.Carrier | null,
    ) {}

    where<T>(key: ScopedValue<T>, value: T): ScopedValue.Carrier {
      return new ScopedValue.Carrier(Objects.requireNonNull(key), value, this);
    }

    get<T>(key: ScopedValue<T>): T {
      if (Objects.requireNonNull<unknown>(key) === this.key) return this.value as T;
      if (this.earlier === null) throw new NoSuchElementException("No mapping present");
      return this.earlier.get<T>(key);
    }

    /** @throws X */
    call<R, X extends Throwable>(action: ScopedValue.CallableOp<Extends<R>, X>): R {
      return this.bind<R, X>(this, Objects.requireNonNull(action));
    }

    run(action: Runnable): void {
      Objects.requireNonNull(action);
      this.bind<Object, RuntimeException>(
        this,
        lambda(() => {
          action.run();
          return null!;
        }),
      );
    }

    /** @throws X */
    private bind<R, X extends Throwable>(whole: ScopedValue.Carrier, action: ScopedValue.CallableOp<Extends<R>, X>): R {
      const outer = this.key._binding.get();
      this.key._binding.set(whole);
      try {
        return this.earlier === null ? action.call() : this.earlier.bind<R, X>(whole, action);
      } finally {
        this.key._binding.set(outer);
      }
    }
  }
}
