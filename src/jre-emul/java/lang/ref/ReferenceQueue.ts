import { FOREVER, waitFor } from "../../../gwtc/concurrent/waiting.ts";
import { JsArray } from "../../../gwtc/js/JsArray.ts";
import { IllegalArgumentException } from "../IllegalArgumentException.ts";
import { Reference } from "./Reference.ts";

/** The references that the program has enqueued. As on the JVM, the newest comes first. */
export class ReferenceQueue<T> {
  private readonly items: JsArray<Reference<Extends<T>>> = JsArray.create();

  _add(reference: Reference<Extends<T>>): void {
    reference._isQueued = true;
    this.items.push(reference);
  }

  poll(): Reference<Extends<T>> | null {
    if (this.items.length() === 0) return null;
    const reference = this.items.pop();
    reference._isQueued = false;
    return reference;
  }

  /** @throws InterruptedException */
  remove(millis: long = 0n): Reference<Extends<T>> | null {
    if (millis < 0n) throw new IllegalArgumentException("Negative timeout value");
    if (this.items.length() === 0)
      waitFor(
        lambda(() => this.items.length() > 0),
        millis === 0n ? FOREVER : double(millis),
      );
    return this.poll();
  }
}
