import { Double } from "../lang/Double.ts";
import { IllegalStateException } from "../lang/IllegalStateException.ts";
import { Integer } from "../lang/Integer.ts";
import { Long } from "../lang/Long.ts";
import { Comparator } from "./Comparator.ts";
import { Consumer } from "./function/Consumer.ts";
import { DoubleConsumer } from "./function/DoubleConsumer.ts";
import { IntConsumer } from "./function/IntConsumer.ts";
import { LongConsumer } from "./function/LongConsumer.ts";
import { Objects } from "./Objects.ts";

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

    forEachRemaining$primitive(action: IntConsumer): void {
      while (this.tryAdvance$primitive(action)) {}
    }

    tryAdvance(action: Consumer<Super<Integer>>): boolean {
      Objects.requireNonNull(action);
      return this.tryAdvance$primitive(
        is<IntConsumer>(action)
          ? (action as unknown as IntConsumer)
          : lambda<IntConsumer>((value) => action.accept(Integer.valueOf(value))),
      );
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

    forEachRemaining$primitive(action: LongConsumer): void {
      while (this.tryAdvance$primitive(action)) {}
    }

    tryAdvance(action: Consumer<Super<Long>>): boolean {
      Objects.requireNonNull(action);
      return this.tryAdvance$primitive(
        is<LongConsumer>(action)
          ? (action as unknown as LongConsumer)
          : lambda<LongConsumer>((value) => action.accept(Long.valueOf(value))),
      );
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

    forEachRemaining$primitive(action: DoubleConsumer): void {
      while (this.tryAdvance$primitive(action)) {}
    }

    tryAdvance(action: Consumer<Super<Double>>): boolean {
      Objects.requireNonNull(action);
      return this.tryAdvance$primitive(
        is<DoubleConsumer>(action)
          ? (action as unknown as DoubleConsumer)
          : lambda<DoubleConsumer>((value) => action.accept(Double.valueOf(value))),
      );
    }
  }
  export interface OfDouble extends OfPrimitive<Double, DoubleConsumer, OfDouble> {}
}
