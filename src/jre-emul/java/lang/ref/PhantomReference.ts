import { Reference } from "./Reference.ts";
import { ReferenceQueue } from "./ReferenceQueue.ts";

/** A reference that never gives its object. */
export class PhantomReference<T> extends Reference<T> {
  constructor(referent: T, queue: ReferenceQueue<Super<T>> | null) {
    super(referent, queue);
  }

  get(): T | null {
    return null;
  }
}
