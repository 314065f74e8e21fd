import { checkArrayRange } from "../../gwtc/lang/bounds.ts";
import { FlowIterator, SpliteratorFlow } from "../../gwtc/stream/Flow.ts";
import {
  BatchingSpliterator,
  DoubleIterator,
  DoubleSpliterator,
  IndexSpliterator,
  IntIterator,
  IntSpliterator,
  IteratorSpliterator,
  LongIterator,
  LongSpliterator,
  SIZED_FLAGS,
} from "../../gwtc/stream/spliterators.ts";
import { ArrayIndexOutOfBoundsException } from "../lang/ArrayIndexOutOfBoundsException.ts";
import { Double } from "../lang/Double.ts";
import { Integer } from "../lang/Integer.ts";
import { Long } from "../lang/Long.ts";
import { Collection } from "./Collection.ts";
import { Iterator } from "./Iterator.ts";
import { Objects } from "./Objects.ts";
import { PrimitiveIterator } from "./PrimitiveIterator.ts";
import { Spliterator } from "./Spliterator.ts";

/**
 * Makes spliterators from arrays and iterators, and iterators from spliterators.
 * @final
 */
export class Spliterators {
  private constructor() {}

  static emptySpliterator<T>(): Spliterator<T> {
    return Spliterators.spliterator<T>(newArray<unknown>(0), 0);
  }

  static spliterator<T>(items: unknown[], flags: int): Spliterator<T> {
    return Spliterators.spliterator$range<T>(items, 0, items.length, flags);
  }

  static spliterator$range<T>(items: unknown[], from: int, to: int, flags: int): Spliterator<T> {
    checkFence(from, to, items.length);
    return new IndexSpliterator<T>(
      lambda((i) => items[i] as T),
      from,
      to,
      flags,
    );
  }

  static spliterator$collection<T>(items: Collection<Extends<T>>, flags: int): Spliterator<T> {
    return new IteratorSpliterator<T>(Objects.requireNonNull(items) as Collection<T>, null, 0n, sizedFlags(flags));
  }

  static spliterator$iterator<T>(cursor: Iterator<Extends<T>>, size: long, flags: int): Spliterator<T> {
    return new IteratorSpliterator<T>(null, Objects.requireNonNull(cursor) as Iterator<T>, size, sizedFlags(flags));
  }

  static spliteratorUnknownSize<T>(cursor: Iterator<Extends<T>>, flags: int): Spliterator<T> {
    return new IteratorSpliterator<T>(
      null,
      Objects.requireNonNull(cursor) as Iterator<T>,
      Long.MAX_VALUE,
      flags & ~SIZED_FLAGS,
    );
  }

  static iterator<T>(source: Spliterator<Extends<T>>): Iterator<T> {
    return new FlowIterator<T>(new SpliteratorFlow<T>(Objects.requireNonNull(source) as Spliterator<T>));
  }

  static emptyIntSpliterator(): Spliterator.OfInt {
    return Spliterators.spliterator$ints(newArray<int>(0), 0);
  }

  static spliterator$ints(items: int[], flags: int): Spliterator.OfInt {
    return Spliterators.spliterator$intRange(items, 0, items.length, flags);
  }

  static spliterator$intRange(items: int[], from: int, to: int, flags: int): Spliterator.OfInt {
    checkFence(from, to, items.length);
    return new IntSpliterator(
      new IndexSpliterator<Integer>(
        lambda((i) => Integer.valueOf(items[i])),
        from,
        to,
        flags,
      ),
    );
  }

  static spliterator$intIterator(cursor: PrimitiveIterator.OfInt, size: long, flags: int): Spliterator.OfInt {
    return new IntSpliterator(Spliterators.spliterator$iterator<Integer>(cursor, size, flags));
  }

  static spliteratorUnknownSize$int(cursor: PrimitiveIterator.OfInt, flags: int): Spliterator.OfInt {
    return new IntSpliterator(Spliterators.spliteratorUnknownSize<Integer>(cursor, flags));
  }

  static iterator$int(source: Spliterator.OfInt): PrimitiveIterator.OfInt {
    return new IntIterator(Spliterators.iterator<Integer>(source));
  }

  static emptyLongSpliterator(): Spliterator.OfLong {
    return Spliterators.spliterator$longs(newArray<long>(0), 0);
  }

  static spliterator$longs(items: long[], flags: int): Spliterator.OfLong {
    return Spliterators.spliterator$longRange(items, 0, items.length, flags);
  }

  static spliterator$longRange(items: long[], from: int, to: int, flags: int): Spliterator.OfLong {
    checkFence(from, to, items.length);
    return new LongSpliterator(
      new IndexSpliterator<Long>(
        lambda((i) => Long.valueOf(items[i])),
        from,
        to,
        flags,
      ),
    );
  }

  static spliterator$longIterator(cursor: PrimitiveIterator.OfLong, size: long, flags: int): Spliterator.OfLong {
    return new LongSpliterator(Spliterators.spliterator$iterator<Long>(cursor, size, flags));
  }

  static spliteratorUnknownSize$long(cursor: PrimitiveIterator.OfLong, flags: int): Spliterator.OfLong {
    return new LongSpliterator(Spliterators.spliteratorUnknownSize<Long>(cursor, flags));
  }

  static iterator$long(source: Spliterator.OfLong): PrimitiveIterator.OfLong {
    return new LongIterator(Spliterators.iterator<Long>(source));
  }

  static emptyDoubleSpliterator(): Spliterator.OfDouble {
    return Spliterators.spliterator$doubles(newArray<double>(0), 0);
  }

  static spliterator$doubles(items: double[], flags: int): Spliterator.OfDouble {
    return Spliterators.spliterator$doubleRange(items, 0, items.length, flags);
  }

  static spliterator$doubleRange(items: double[], from: int, to: int, flags: int): Spliterator.OfDouble {
    checkFence(from, to, items.length);
    return new DoubleSpliterator(
      new IndexSpliterator<Double>(
        lambda((i) => Double.valueOf(items[i])),
        from,
        to,
        flags,
      ),
    );
  }

  static spliterator$doubleIterator(cursor: PrimitiveIterator.OfDouble, size: long, flags: int): Spliterator.OfDouble {
    return new DoubleSpliterator(Spliterators.spliterator$iterator<Double>(cursor, size, flags));
  }

  static spliteratorUnknownSize$double(cursor: PrimitiveIterator.OfDouble, flags: int): Spliterator.OfDouble {
    return new DoubleSpliterator(Spliterators.spliteratorUnknownSize<Double>(cursor, flags));
  }

  static iterator$double(source: Spliterator.OfDouble): PrimitiveIterator.OfDouble {
    return new DoubleIterator(Spliterators.iterator<Double>(source));
  }
}

export namespace Spliterators {
  /** A spliterator in terms of `tryAdvance`. */
  export abstract class AbstractSpliterator<T> extends BatchingSpliterator<T> {
    protected constructor(estimate: long, flags: int) {
      super(estimate, flags);
    }

    trySplit(): Spliterator<T> | null {
      return this._takeBatch();
    }
  }
  /** A spliterator of `int` values in terms of `tryAdvance`. */
  export abstract class AbstractIntSpliterator extends BatchingSpliterator<Integer> {
    protected constructor(estimate: long, flags: int) {
      super(estimate, flags);
    }

    trySplit(): Spliterator.OfInt | null {
      const batch = this._takeBatch();
      return batch === null ? null : new IntSpliterator(batch);
    }
  }
  export interface AbstractIntSpliterator extends Spliterator.OfInt {}

  /** A spliterator of `long` values in terms of `tryAdvance`. */
  export abstract class AbstractLongSpliterator extends BatchingSpliterator<Long> {
    protected constructor(estimate: long, flags: int) {
      super(estimate, flags);
    }

    trySplit(): Spliterator.OfLong | null {
      const batch = this._takeBatch();
      return batch === null ? null : new LongSpliterator(batch);
    }
  }
  export interface AbstractLongSpliterator extends Spliterator.OfLong {}

  /** A spliterator of `double` values in terms of `tryAdvance`. */
  export abstract class AbstractDoubleSpliterator extends BatchingSpliterator<Double> {
    protected constructor(estimate: long, flags: int) {
      super(estimate, flags);
    }

    trySplit(): Spliterator.OfDouble | null {
      const batch = this._takeBatch();
      return batch === null ? null : new DoubleSpliterator(batch);
    }
  }
  export interface AbstractDoubleSpliterator extends Spliterator.OfDouble {}
}

function sizedFlags(flags: int): int {
  return (flags & Spliterator.CONCURRENT) !== 0 ? flags : flags | SIZED_FLAGS;
}

export function checkFence(from: int, to: int, length: int): void {
  if (from > to) throw new ArrayIndexOutOfBoundsException(`origin(${from}) > fence(${to})`);
  checkArrayRange(from, to, length);
}
