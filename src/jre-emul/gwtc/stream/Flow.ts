import { Long } from "../../java/lang/Long.ts";
import type { Consumer } from "../../java/util/function/Consumer.ts";
import type { Iterator } from "../../java/util/Iterator.ts";
import { Objects } from "../../java/util/Objects.ts";
import { Spliterator } from "../../java/util/Spliterator.ts";
import { JsArray } from "../js/JsArray.ts";
import { checkElement } from "../util/iteration.ts";
import { type IteratorSpliterator, SIZED_FLAGS } from "./spliterators.ts";

/** One stage of a stream. It computes an element only when it is asked for one. */
export abstract class Flow<T> {
  value: T = null!;
  /** Puts the next element into `value`, or says that there is none. */
  abstract advance(): boolean;

  /** How many elements there will be, or -1 when only running the stream can tell. */
  size(): double {
    return -1;
  }

  /** Called when no more elements are wanted, though there may be some. */
  abandon(): void {}

  /** Says that no more than so many elements will be asked for. */
  expect(_count: double): void {}

  /** Gives away the first elements, if that takes no work. */
  split(): Flow<T> | null {
    return null;
  }

  spliterator(): Spliterator<T> {
    return new FlowSpliterator<T>(this);
  }

  emit(value: T): boolean {
    this.value = value;
    return true;
  }

  first(): boolean {
    this.expect(1.0);
    const exists = this.advance();
    this.abandon();
    return exists;
  }

  /** Like the JDK's, it skips the stream's functions when the size is known. GWT's runs them. */
  count(): long {
    let count = intrinsic<boolean>("gwtSemantics") ? -1.0 : this.size();
    if (count < 0) {
      for (count = 0; this.advance(); ) count++;
    }
    return long(count);
  }

  drain(): JsArray<T> {
    const items = JsArray.create<T>();
    while (this.advance()) items.push(this.value);
    return items;
  }
}

export class SpliteratorFlow<T> extends Flow<T> {
  constructor(readonly source: Spliterator<T>) {
    super();
  }

  advance(): boolean {
    return this.source.tryAdvance(this);
  }

  accept(item: T): void {
    this.value = item;
  }

  size(): double {
    return double(this.source.getExactSizeIfKnown());
  }

  spliterator(): Spliterator<T> {
    return this.source;
  }
}
export interface SpliteratorFlow<T> extends Consumer<T> {}

/** Like the JVM's streams, it takes what a step gives, even if that is nothing, several elements, or one with `false`. */
class UnevenFlow<T> extends SpliteratorFlow<T> {
  /** What the latest step gave. Those from `taken` up to `given` are still to come. */
  private readonly items: JsArray<T> = JsArray.create();
  private given: int = 0;
  private taken: int = 0;
  private hasMore: boolean = true;

  constructor(source: Spliterator<T>) {
    super(source);
  }

  advance(): boolean {
    while (this.taken === this.given) {
      if (!this.hasMore) return false;
      this.taken = 0;
      this.given = 0;
      this.hasMore = super.advance();
    }
    return this.emit(this.items.get(this.taken++));
  }

  accept(item: T): void {
    this.items.set(this.given++, item);
  }
}

/** A collection's spliterator gives one element a step. A program's own may not. */
export function flowOf<T>(source: Spliterator<T>): Flow<T> {
  return is<IteratorSpliterator<unknown>>(source) ? new SpliteratorFlow<T>(source) : new UnevenFlow<T>(source);
}

export class FlowIterator<T> {
  private isReady: boolean = false;

  constructor(private readonly flow: Flow<T>) {}

  hasNext(): boolean {
    if (!this.isReady) this.isReady = this.flow.advance();
    return this.isReady;
  }

  next(): T {
    checkElement(this.hasNext());
    this.isReady = false;
    return this.flow.value;
  }
}
export interface FlowIterator<T> extends Iterator<T> {}

export class FlowSpliterator<T> {
  constructor(private readonly flow: Flow<T>) {}

  tryAdvance(action: Consumer<Super<T>>): boolean {
    Objects.requireNonNull(action);
    if (!this.flow.advance()) return false;
    action.accept(this.flow.value);
    return true;
  }

  trySplit(): Spliterator<T> | null {
    const part = this.flow.split();
    return part === null ? null : part.spliterator();
  }

  estimateSize(): long {
    return this.flow.size() < 0 ? Long.MAX_VALUE : long(this.flow.size());
  }

  characteristics(): int {
    return Spliterator.ORDERED | (this.flow.size() < 0 ? 0 : SIZED_FLAGS);
  }
}
export interface FlowSpliterator<T> extends Spliterator<T> {}
