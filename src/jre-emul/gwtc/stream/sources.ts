/** Where streams begin. */

import { Math } from "../../java/lang/Math.ts";
import { DoubleFunction } from "../../java/util/function/DoubleFunction.ts";
import { Supplier } from "../../java/util/function/Supplier.ts";
import { UnaryOperator } from "../../java/util/function/UnaryOperator.ts";
import { JsArray } from "../js/JsArray.ts";
import { Flow } from "./Flow.ts";

/** The function's values at 0, 1, 2, ... A count below 0 is taken as 0. */
export function counted<T>(count: double, element: DoubleFunction<T>): Flow<T> {
  return new (class extends Flow<T> {
    private index: double = 0;

    advance(): boolean {
      return this.index < count && this.emit(element.apply(this.index++));
    }

    size(): double {
      return Math.max(0.0, count - this.index);
    }

    split(): Flow<T> | null {
      const start = this.index;
      const half = Math.floor(this.size() / 2);
      if (half === 0) return null;
      this.index += half;
      return counted<T>(
        half,
        lambda((i) => element.apply(start + i)),
      );
    }
  })();
}

export function arrayFlow<T>(items: JsArray<T>): Flow<T> {
  return counted<T>(
    items.length(),
    lambda((i) => items.get(int(i))),
  );
}

export function generated<T>(supplier: Supplier<Extends<T>>): Flow<T> {
  return new (class extends Flow<T> {
    advance(): boolean {
      return this.emit(supplier.get());
    }
  })();
}

export function iterated<T>(seed: T, step: UnaryOperator<T>): Flow<T> {
  return new (class extends Flow<T> {
    private hasBegun: boolean = false;

    advance(): boolean {
      this.value = this.hasBegun ? step.apply(this.value) : seed;
      this.hasBegun = true;
      return true;
    }
  })();
}

export function joined<T>(head: Flow<T>, tail: Flow<T>): Flow<T> {
  return new (class extends Flow<T> {
    private current: Flow<T> = head;

    advance(): boolean {
      if (this.current.advance()) return this.emit(this.current.value);
      if (this.current === tail) return false;
      this.current = tail;
      return this.advance();
    }

    size(): double {
      const first = this.current === tail ? 0.0 : head.size();
      const second = tail.size();
      return first < 0 || second < 0 ? -1 : first + second;
    }

    split(): Flow<T> | null {
      if (this.current === tail) return tail.split();
      this.current = tail;
      return head;
    }

    abandon(): void {
      this.current.abandon();
    }
  })();
}

/** Asks for the real source only when the stream runs. */
export function deferred<T>(open: Supplier<Flow<T>>): Flow<T> {
  return new (class extends Flow<T> {
    private source: Flow<T> | null = null;

    advance(): boolean {
      return this.opened().advance() && this.emit(this.source!.value);
    }

    size(): double {
      return this.opened().size();
    }

    private opened(): Flow<T> {
      if (this.source === null) this.source = open.get();
      return this.source;
    }
  })();
}
