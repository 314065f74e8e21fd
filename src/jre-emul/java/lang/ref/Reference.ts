import { ReferenceQueue } from "./ReferenceQueue.ts";

/** Holds an object until the program clears it, as on a JVM whose collector never runs. */
export abstract class Reference<T> {
  _isQueued: boolean = false;

  /** @internal */
  constructor(
    private referent: T | null,
    private queue: ReferenceQueue<Super<T>> | null,
  ) {}

  /** Nothing is collected while a script runs. */
  static reachabilityFence(value: unknown): void {}

  get(): T | null {
    return this.referent;
  }

  /** @final */
  refersTo(value: T | null): boolean {
    return this.referent === value;
  }

  clear(): void {
    this.referent = null;
  }

  isEnqueued(): boolean {
    return this._isQueued;
  }

  enqueue(): boolean {
    this.referent = null;
    if (this.queue === null) return false;
    this.queue._add(this);
    this.queue = null;
    return true;
  }
}
