import { Reference } from "./Reference.ts";
import { ReferenceQueue } from "./ReferenceQueue.ts";

/** A reference that a JVM clears when it needs the memory. */
export class SoftReference<T> extends Reference<T> {
  constructor(referent: T, queue: ReferenceQueue<Super<T>> | null = null) {
    super(referent, queue);
  }
}
