import { Function } from "../../java/util/function/Function.ts";
import { Iterator } from "../../java/util/Iterator.ts";

/** Shows each element of another iterator through a function. */
export class MappedIterator<S, T> {
  constructor(
    private readonly source: Iterator<S>,
    private readonly mapper: Function<S, T>,
  ) {}

  hasNext(): boolean {
    return this.source.hasNext();
  }

  next(): T {
    return this.mapper.apply(this.source.next());
  }

  remove(): void {
    this.source.remove();
  }
}
export interface MappedIterator<S, T> extends Iterator<T> {}
