import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.ts";
import { Consumer } from "./function/Consumer.ts";
import { Objects } from "./Objects.ts";

/**
 * A cursor over elements.
 * @interface
 */
export abstract class Iterator<E> {
  abstract hasNext(): boolean;
  abstract next(): E;

  remove(): void {
    throw new UnsupportedOperationException("remove");
  }

  forEachRemaining(action: Consumer<Super<E>>): void {
    Objects.requireNonNull(action);
    while (this.hasNext()) action.accept(this.next());
  }
}
