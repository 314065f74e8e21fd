import { Double } from "../lang/Double.ts";
import { Integer } from "../lang/Integer.ts";
import { Long } from "../lang/Long.ts";
import { DoubleConsumer } from "./function/DoubleConsumer.ts";
import { IntConsumer } from "./function/IntConsumer.ts";
import { LongConsumer } from "./function/LongConsumer.ts";
import { Iterator } from "./Iterator.ts";
import { Objects } from "./Objects.ts";

/**
 * An iterator that need not box.
 * @interface
 */
export abstract class PrimitiveIterator<T, C> {
  abstract forEachRemaining$primitive(action: C): void;
}
export interface PrimitiveIterator<T, C> extends Iterator<T> {}

export namespace PrimitiveIterator {
  /**
   * An iterator of `int` values.
   * @interface
   */
  export abstract class OfInt {
    abstract nextInt(): int;

    next(): Integer {
      return Integer.valueOf(this.nextInt());
    }

    forEachRemaining$primitive(action: IntConsumer): void {
      Objects.requireNonNull(action);
      while (this.hasNext()) action.accept(this.nextInt());
    }
  }
  export interface OfInt extends PrimitiveIterator<Integer, IntConsumer> {}

  /**
   * An iterator of `long` values.
   * @interface
   */
  export abstract class OfLong {
    abstract nextLong(): long;

    next(): Long {
      return Long.valueOf(this.nextLong());
    }

    forEachRemaining$primitive(action: LongConsumer): void {
      Objects.requireNonNull(action);
      while (this.hasNext()) action.accept(this.nextLong());
    }
  }
  export interface OfLong extends PrimitiveIterator<Long, LongConsumer> {}

  /**
   * An iterator of `double` values.
   * @interface
   */
  export abstract class OfDouble {
    abstract nextDouble(): double;

    next(): Double {
      return Double.valueOf(this.nextDouble());
    }

    forEachRemaining$primitive(action: DoubleConsumer): void {
      Objects.requireNonNull(action);
      while (this.hasNext()) action.accept(this.nextDouble());
    }
  }
  export interface OfDouble extends PrimitiveIterator<Double, DoubleConsumer> {}
}
