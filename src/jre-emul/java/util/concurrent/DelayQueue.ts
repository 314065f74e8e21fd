import { WaitingHeap } from "../../../gwtc/concurrent/WaitingHeap.ts";
import { FOREVER, now, waitFor } from "../../../gwtc/concurrent/waiting.ts";
import { Math } from "../../lang/Math.ts";
import { Collection } from "../Collection.ts";
import { PriorityQueue } from "../PriorityQueue.ts";
import { Delayed } from "./Delayed.ts";
import { TimeUnit } from "./TimeUnit.ts";

/** A blocking queue that gives an element only once it is due. */
export class DelayQueue<E extends Delayed> extends WaitingHeap<E> {
  constructor() {
    super(new PriorityQueue<E>());
  }

  new$copy(other: Collection<Extends<E>>): void {
    thisConstructor();
    this.addAll(other);
  }

  _hasHead(): boolean {
    return this.untilDue() <= 0;
  }

  /** @throws InterruptedException */
  _awaitHead(millis: double): boolean {
    const deadline = now() + millis;
    for (;;) {
      const head = this._items.peek();
      waitFor(
        lambda(() => this._items.peek() !== head),
        Math.min(this.untilDue(), deadline - now()),
      );
      if (this._hasHead() || now() >= deadline) return this._hasHead();
    }
  }

  private untilDue(): double {
    return this._items.isEmpty() ? FOREVER : double(this._items.peek()!.getDelay(TimeUnit.NANOSECONDS)) / 1e6;
  }
}
