import { asDoubleConsumer, asIntConsumer, asLongConsumer } from "../../gwtc/stream/primitive-consumers.ts";
import { Double } from "../lang/Double.ts";
import { IllegalStateException } from "../lang/IllegalStateException.ts";
import { Integer } from "../lang/Integer.ts";
import { Long } from "../lang/Long.ts";
import { Comparator } from "./Comparator.ts";
import { Consumer } from "./function/Consumer.ts";
import { DoubleConsumer } from "./function/DoubleConsumer.ts";
import { IntConsumer } from "./function/IntConsumer.ts";
import { LongConsumer } from "./function/LongConsumer.ts";

/**
 * A source of elements for a stream.
 * @interface
 */
export abstract class Spliterator<T> {
  static readonly DISTINCT: int = 0x1;
  static readonly SORTED: int = 0x4;
  static readonly ORDERED: int = 0x10;
  static readonly SIZED: int = 0x40;
  static readonly NONNULL: int = 0x100;
  static readonly IMMUTABLE: int = 0x400;
  static readonly CONCURRENT: int = 0x1000;
  static readonly SUBSIZED: int = 0x4000;
  abstract tryAdvance(action: Consumer<Super<T>>): boolean;
  abstract trySplit(): Spliterator<T> | null;
  abstract estimateSize(): long;
  abstract characteristics(): int;

  forEachRemaining(action: Consumer<Super<T>>): void {
    while (this.tryAdvance(action)) {}
  }

  getExactSizeIfKnown(): long {
    return this.hasCharacteristics(Spliterator.SIZED) ? this.estimateSize() : -1n;
  }

  hasCharacteristics(wanted: int): boolean {
    return (this.characteristics() & wanted) === wanted;
  }

  getComparator(): Comparator<Super<T>> | null {
    throw new IllegalStateException();
  }
}

export namespace Spliterator {
  /**
   * A spliterator that need not box.
   * @interface
   */
  export abstract class OfPrimitive<T, C, S extends OfPrimitive<T, C, S>> {
    abstract trySplit(): S | null;
    abstract tryAdvance$primitive(action: C): boolean;

    forEachRemaining$primitive(action: C): void {
      while (this.tryAdvance$primitive(action)) {}
    }
  }
  export interface OfPrimitive<T, C, S extends OfPrimitive<T, C, S>> extends Spliterator<T> {}
  /**
   * A spliterator of `int` values.
   * @interface
   */
  export abstract class OfInt {
    abstract trySplit(): OfInt | null;
    abstract tryAdvance$primitive(action: IntConsumer): boolean;

    forEachRemaining(action: Consumer<Super<Integer>>): void {
      this.forEachRemaining$primitive(asIntConsumer(action));
    }

    forEachRemaining$primitive(action: IntConsumer): void {
      while (this.tryAdvance$primitive(action)) {}
    }

    tryAdvance(action: Consumer<Super<Integer>>): boolean {
      return this.tryAdvance$primitive(asIntConsumer(action));
    }
  }
  export interface OfInt extends OfPrimitive<Integer, IntConsumer, OfInt> {}

  /**
   * A spliterator of `long` values.
   * @interface
   */
  export abstract class OfLong {
    abstract trySplit(): OfLong | null;
    abstract tryAdvance$primitive(action: LongConsumer): boolean;

    forEachRemaining(action: Consumer<Super<Long>>): void {
      this.forEachRemaining$primitive(asLongConsumer(action));
    }

    forEachRemaining$primitive(action: LongConsumer): void {
      while (this.tryAdvance$primitive(action)) {}
    }

    tryAdvance(action: Consumer<Super<Long>>): boolean {
      return this.tryAdvance$primitive(asLongConsumer(action));
    }
  }
  export interface OfLong extends OfPrimitive<Long, LongConsumer, OfLong> {}

  /**
   * A spliterator of `double` values.
   * @interface
   */
  export abstract class OfDouble {
    abstract trySplit(): OfDouble | null;
    abstract tryAdvance$primitive(action: DoubleConsumer): boolean;

    forEachRemaining(action: Consumer<Super<Double>>): void {
      this.forEachRemaining$primitive(asDoubleConsumer(action));
    }

    forEachRemaining$primitive(action: DoubleConsumer): void {
      while (this.tryAdvance$primitive(action)) {}
    }

    tryAdvance(action: Consumer<Super<Double>>): boolean {
      return this.tryAdvance$primitive(asDoubleConsumer(action));
    }
  }
  export interface OfDouble extends OfPrimitive<Double, DoubleConsumer, OfDouble> {}
}
