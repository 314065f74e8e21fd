import { IllegalStateException } from "../../java/lang/IllegalStateException.ts";
import { Collection } from "../../java/util/Collection.ts";
import { Consumer } from "../../java/util/function/Consumer.ts";
import { Predicate } from "../../java/util/function/Predicate.ts";
import { Iterator } from "../../java/util/Iterator.ts";
import { NoSuchElementException } from "../../java/util/NoSuchElementException.ts";

/** Walks what a collection held when the walk began. */
export class SnapshotIterator<E> {
  private readonly items: unknown[];
  private index: int = 0;
  private canRemove: boolean = false;

  constructor(
    source: Collection<E>,
    private readonly isPresent: Predicate<E>,
    private readonly remover: Consumer<E>,
  ) {
    this.items = source.toArray();
  }

  private upcoming: boolean = false;
  private last: E | null = null;

  hasNext(): boolean {
    while (!this.upcoming && this.index < this.items.length) {
      this.upcoming = this.isPresent.test(this.items[this.index] as E);
      if (!this.upcoming) this.index++;
    }
    return this.upcoming;
  }

  next(): E {
    if (!this.hasNext()) throw new NoSuchElementException();
    this.upcoming = false;
    this.canRemove = true;
    this.last = this.items[this.index++] as E;
    return this.last;
  }

  remove(): void {
    if (!this.canRemove) throw new IllegalStateException();
    this.canRemove = false;
    this.remover.accept(this.last!);
  }
}
export interface SnapshotIterator<E> extends Iterator<E> {}
