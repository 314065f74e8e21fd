/** The JRE's own spliterators. */

import { Double } from "../../java/lang/Double.ts";
import { Integer } from "../../java/lang/Integer.ts";
import { Long } from "../../java/lang/Long.ts";
import { Collection } from "../../java/util/Collection.ts";
import { Comparator } from "../../java/util/Comparator.ts";
import { Consumer } from "../../java/util/function/Consumer.ts";
import { DoubleConsumer } from "../../java/util/function/DoubleConsumer.ts";
import { IntConsumer } from "../../java/util/function/IntConsumer.ts";
import { IntFunction } from "../../java/util/function/IntFunction.ts";
import { LongConsumer } from "../../java/util/function/LongConsumer.ts";
import { Iterator } from "../../java/util/Iterator.ts";
import { List } from "../../java/util/List.ts";
import { Objects } from "../../java/util/Objects.ts";
import { PrimitiveIterator } from "../../java/util/PrimitiveIterator.ts";
import { RandomAccess } from "../../java/util/RandomAccess.ts";
import { SortedSet } from "../../java/util/SortedSet.ts";
import { Spliterator } from "../../java/util/Spliterator.ts";
import { JsArray } from "../js/JsArray.ts";
import { checkState } from "../util/iteration.ts";

export const SIZED_FLAGS: int = Spliterator.SIZED | Spliterator.SUBSIZED;
/** Among a collection's characteristics: it splits in halves, like an array, unless it is a list without random access. */
export const HALVES: int = 2;

/** Splits off a growing number of elements each time. */
export abstract class BatchingSpliterator<T> {
  private batchSize: int = 0;

  constructor(
    public _estimate: long,
    private readonly flags: int,
  ) {}

  estimateSize(): long {
    return this._estimate;
  }

  characteristics(): int {
    return (this.flags & Spliterator.SIZED) !== 0 ? this.flags | SIZED_FLAGS : this.flags;
  }

  _takeBatch(): Spliterator<T> | null {
    this.batchSize += 1024;
    return this._takeFirst(this.batchSize);
  }

  _takeFirst(count: int): Spliterator<T> | null {
    const estimate = this.estimateSize();
    if (estimate <= 1) return null;
    const batch = JsArray.create<T>();
    const collect = lambda<Consumer<T>>((item) => batch.push(item));
    while (batch.length() < count && this.tryAdvance(collect)) {}
    if (estimate !== Long.MAX_VALUE) this._estimate = estimate - long(batch.length());
    if (batch.length() === 0) return null;
    const part = new IndexSpliterator<T>(
      lambda((i) => batch.get(i)),
      0,
      batch.length(),
      this.flags,
    );
    return estimate === Long.MAX_VALUE ? new UnsizedPart<T>(part, estimate / 2n) : part;
  }
}
export interface BatchingSpliterator<T> extends Spliterator<T> {}

/** A part of a source of unknown size. It does not tell its own size, and each split halves its estimate. */
class UnsizedPart<T> {
  constructor(
    private readonly source: Spliterator<T>,
    private estimate: long,
  ) {}

  tryAdvance(action: Consumer<Super<T>>): boolean {
    return this.source.tryAdvance(action);
  }

  trySplit(): Spliterator<T> | null {
    const part = this.source.trySplit();
    if (part === null) return null;
    const half = this.estimate / 2n;
    this.estimate -= half;
    return new UnsizedPart<T>(part, half);
  }

  estimateSize(): long {
    return this.estimate;
  }

  characteristics(): int {
    return this.source.characteristics() & ~SIZED_FLAGS;
  }

  getComparator(): Comparator<Super<T>> | null {
    return this.source.getComparator();
  }
}
interface UnsizedPart<T> extends Spliterator<T> {}

/** Over an iterator, or over a collection, which it first looks at when it is first used. */
export class IteratorSpliterator<T> extends BatchingSpliterator<T> {
  constructor(
    private readonly items: Collection<T> | null,
    private cursor: Iterator<T> | null,
    size: long,
    private readonly traits: int,
  ) {
    super(size, traits & ~HALVES);
  }

  tryAdvance(action: Consumer<Super<T>>): boolean {
    Objects.requireNonNull(action);
    if (!this.bind().hasNext()) return false;
    action.accept(this.cursor!.next());
    return true;
  }

  trySplit(): Spliterator<T> | null {
    const halves =
      (this.traits & HALVES) !== 0 && (this.items instanceof RandomAccess || !is<List<unknown>>(this.items));
    return halves ? this._takeFirst(int(this.estimateSize() / 2n)) : this._takeBatch();
  }

  estimateSize(): long {
    this.bind();
    return this._estimate;
  }

  getComparator(): Comparator<Super<T>> | null {
    checkState(this.hasCharacteristics(Spliterator.SORTED));
    return is<SortedSet<unknown>>(this.items) ? (this.items as SortedSet<T>).comparator() : null;
  }

  private bind(): Iterator<T> {
    if (this.cursor === null) {
      this.cursor = this.items!.iterator();
      this._estimate = long(this.items!.size());
    }
    return this.cursor;
  }
}

export class IndexSpliterator<T> {
  constructor(
    private readonly element: IntFunction<T>,
    private from: int,
    private readonly to: int,
    private readonly flags: int,
  ) {}

  tryAdvance(action: Consumer<Super<T>>): boolean {
    Objects.requireNonNull(action);
    if (this.from >= this.to) return false;
    action.accept(this.element.apply(this.from++));
    return true;
  }

  trySplit(): Spliterator<T> | null {
    const start = this.from;
    this.from = (start + this.to) >>> 1;
    return this.from === start ? null : new IndexSpliterator<T>(this.element, start, this.from, this.flags);
  }

  estimateSize(): long {
    return long(this.to - this.from);
  }

  characteristics(): int {
    return this.flags | SIZED_FLAGS;
  }

  getComparator(): Comparator<Super<T>> | null {
    checkState(this.hasCharacteristics(Spliterator.SORTED));
    return null;
  }
}
export interface IndexSpliterator<T> extends Spliterator<T> {}

export abstract class Unboxing<T> {
  constructor(readonly source: Spliterator<T>) {}

  estimateSize(): long {
    return this.source.estimateSize();
  }

  characteristics(): int {
    return this.source.characteristics();
  }

  getComparator(): Comparator<Super<T>> | null {
    return this.source.getComparator();
  }
}
export interface Unboxing<T> extends Spliterator<T> {}

export class IntSpliterator extends Unboxing<Integer> {
  constructor(source: Spliterator<Integer>) {
    super(source);
  }

  tryAdvance$primitive(action: IntConsumer): boolean {
    Objects.requireNonNull(action);
    return this.source.tryAdvance(lambda<Consumer<Integer>>((box) => action.accept(box.intValue())));
  }

  trySplit(): Spliterator.OfInt | null {
    const part = this.source.trySplit();
    return part === null ? null : new IntSpliterator(part);
  }
}
export interface IntSpliterator extends Spliterator.OfInt {}

export class IntIterator {
  constructor(private readonly source: Iterator<Integer>) {}

  hasNext(): boolean {
    return this.source.hasNext();
  }

  nextInt(): int {
    return this.source.next().intValue();
  }
}
export interface IntIterator extends PrimitiveIterator.OfInt {}

export class LongSpliterator extends Unboxing<Long> {
  constructor(source: Spliterator<Long>) {
    super(source);
  }

  tryAdvance$primitive(action: LongConsumer): boolean {
    Objects.requireNonNull(action);
    return this.source.tryAdvance(lambda<Consumer<Long>>((box) => action.accept(box.longValue())));
  }

  trySplit(): Spliterator.OfLong | null {
    const part = this.source.trySplit();
    return part === null ? null : new LongSpliterator(part);
  }
}
export interface LongSpliterator extends Spliterator.OfLong {}

export class LongIterator {
  constructor(private readonly source: Iterator<Long>) {}

  hasNext(): boolean {
    return this.source.hasNext();
  }

  nextLong(): long {
    return this.source.next().longValue();
  }
}
export interface LongIterator extends PrimitiveIterator.OfLong {}

export class DoubleSpliterator extends Unboxing<Double> {
  constructor(source: Spliterator<Double>) {
    super(source);
  }

  tryAdvance$primitive(action: DoubleConsumer): boolean {
    Objects.requireNonNull(action);
    return this.source.tryAdvance(lambda<Consumer<Double>>((box) => action.accept(box.doubleValue())));
  }

  trySplit(): Spliterator.OfDouble | null {
    const part = this.source.trySplit();
    return part === null ? null : new DoubleSpliterator(part);
  }
}
export interface DoubleSpliterator extends Spliterator.OfDouble {}

export class DoubleIterator {
  constructor(private readonly source: Iterator<Double>) {}

  hasNext(): boolean {
    return this.source.hasNext();
  }

  nextDouble(): double {
    return this.source.next().doubleValue();
  }
}
export interface DoubleIterator extends PrimitiveIterator.OfDouble {}
