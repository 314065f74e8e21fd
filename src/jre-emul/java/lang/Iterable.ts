import { Consumer } from "../util/function/Consumer.ts";
import { Iterator } from "../util/Iterator.ts";
import { Objects } from "../util/Objects.ts";
import { Spliterator } from "../util/Spliterator.ts";
import { Spliterators } from "../util/Spliterators.ts";

/**
 * A source for the for-each statement.
 * @interface
 */
export abstract class Iterable<T> {
  declare readonly [Symbol.iterator]: ForEachSource<T>[typeof Symbol.iterator];
  abstract iterator(): Iterator<T>;

  forEach(action: Consumer<Super<T>>): void {
    Objects.requireNonNull(action);
    for (const item of this) action.accept(item);
  }

  spliterator(): Spliterator<T> {
    return Spliterators.spliteratorUnknownSize<T>(this.iterator(), 0);
  }
}
