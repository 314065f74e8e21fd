import { FOREVER, waitQuietly } from "../../../../gwtc/concurrent/waiting.ts";
import { System } from "../../../lang/System.ts";
import { Thread } from "../../../lang/Thread.ts";

/** Parks the current thread. */
export class LockSupport {
  private constructor() {}

  static unpark(thread: Thread | null): void {
    if (thread !== null) thread._hasPermit = true;
  }

  static park(blocker: unknown = null): void {
    parkFor(FOREVER);
  }

  static parkNanos(nanos: long): void {
    if (nanos > 0n) parkFor(double(nanos) / 1e6);
  }

  static parkNanos$blocked(blocker: unknown, nanos: long): void {
    LockSupport.parkNanos(nanos);
  }

  static parkUntil(deadline: long): void {
    parkFor(double(deadline) - double(System.currentTimeMillis()));
  }

  static parkUntil$blocked(blocker: unknown, deadline: long): void {
    LockSupport.parkUntil(deadline);
  }
}

function parkFor(millis: double): void {
  waitQuietly(
    lambda(() => Thread.currentThread()._hasPermit || Thread.currentThread().isInterrupted()),
    millis,
  );
  Thread.currentThread()._hasPermit = false;
}
