import { Reference } from "./Reference.ts";
import { ReferenceQueue } from "./ReferenceQueue.ts";

/** A reference that a JVM clears when nothing else holds its object. */
export class WeakReference<T> extends Reference<T> {
  constructor(referent: T, queue: ReferenceQueue<Super<T>> | null = null) {
    super(referent, queue);
  }
}
