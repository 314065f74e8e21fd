import { asDoubleConsumer, asIntConsumer, asLongConsumer } from "../../gwtc/stream/primitive-consumers.ts";
import { Double } from "../lang/Double.ts";
import { Integer } from "../lang/Integer.ts";
import { Long } from "../lang/Long.ts";
import { Consumer } from "./function/Consumer.ts";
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

    forEachRemaining(action: Consumer<Super<Integer>>): void {
      this.forEachRemaining$primitive(asIntConsumer(action));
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

    forEachRemaining(action: Consumer<Super<Long>>): void {
      this.forEachRemaining$primitive(asLongConsumer(action));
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

    forEachRemaining(action: Consumer<Super<Double>>): void {
      this.forEachRemaining$primitive(asDoubleConsumer(action));
    }

    forEachRemaining$primitive(action: DoubleConsumer): void {
      Objects.requireNonNull(action);
      while (this.hasNext()) action.accept(this.nextDouble());
    }
  }
  export interface OfDouble extends PrimitiveIterator<Double, DoubleConsumer> {}
}
