import { Serializable } from "../../java/io/Serializable.ts";
import { IllegalMonitorStateException } from "../../java/lang/IllegalMonitorStateException.ts";
import { Math } from "../../java/lang/Math.ts";
import { System } from "../../java/lang/System.ts";
import { Thread } from "../../java/lang/Thread.ts";
import { Condition } from "../../java/util/concurrent/locks/Condition.ts";
import { Lock } from "../../java/util/concurrent/locks/Lock.ts";
import { TimeUnit } from "../../java/util/concurrent/TimeUnit.ts";
import { Date } from "../../java/util/Date.ts";
import { BooleanSupplier } from "../../java/util/function/BooleanSupplier.ts";
import { JsArray } from "../js/JsArray.ts";
import { EndlessWait } from "./EndlessWait.ts";
import { checkInterrupt, FOREVER, millisOf, now, waitFor, waitQuietly } from "./waiting.ts";

/** A lock that counts the holds of each thread. Whoever is refused it cannot get it later, as its holder waits below on the stack. */
export abstract class CountedLock {
  /** The thread of each hold. */
  _holders: JsArray<Thread> = JsArray.create();

  _isAvailable(): boolean {
    return this._ownHolds() === this._holders.length();
  }

  _ownHolds(): int {
    let count = 0;
    for (let i = 0; i < this._holders.length(); i++) if (this._holders.get(i) === Thread.currentThread()) count++;
    return count;
  }

  lock(): void {
    if (!this.acquire()) throw new EndlessWait();
  }

  /** @throws InterruptedException */
  lockInterruptibly(): void {
    checkInterrupt();
    if (!this.acquire()) throw new EndlessWait();
  }

  tryLock(): boolean {
    return this.acquire();
  }

  /** @throws InterruptedException */
  tryLock$within(time: long, unit: TimeUnit): boolean {
    return (
      waitFor(
        lambda(() => this._isAvailable()),
        millisOf(time, unit),
      ) && this.acquire()
    );
  }

  unlock(): void {
    this._release();
  }

  newCondition(): Condition {
    return new Signal(this);
  }

  _release(): void {
    for (let i = this._holders.length() - 1; i >= 0; i--) {
      if (this._holders.get(i) !== Thread.currentThread()) continue;
      this._holders.remove(i, 1);
      return;
    }
    throw new IllegalMonitorStateException();
  }

  private acquire(): boolean {
    if (!this._isAvailable()) return false;
    this._holders.push(Thread.currentThread());
    return true;
  }
}
export interface CountedLock extends Lock, Serializable {}

export class Signal {
  waiters: int = 0;
  private signals: int = 0;

  constructor(readonly owner: CountedLock) {}

  /** @throws InterruptedException */
  await(): void {
    this.awaitFor(FOREVER);
  }

  /** @throws InterruptedException */
  await$within(time: long, unit: TimeUnit): boolean {
    return this.awaitFor(millisOf(time, unit));
  }

  /** @throws InterruptedException */
  awaitNanos(nanos: long): long {
    const start = now();
    this.awaitFor(double(nanos) / 1e6);
    return Math.max$long(nanos, 0n) - long(Math.ceil((now() - start) * 1e6));
  }

  /** @throws InterruptedException */
  awaitUntil(deadline: Date): boolean {
    return this.awaitFor(double(deadline.getTime()) - double(System.currentTimeMillis()));
  }

  awaitUninterruptibly(): void {
    this.released(
      lambda(() => false),
      FOREVER,
    );
  }

  signal(): void {
    this.checkHeld();
    this.signals++;
  }

  signalAll(): void {
    this.signal();
  }

  checkHeld(): void {
    if (this.owner._ownHolds() === 0) throw new IllegalMonitorStateException();
  }

  /** @throws InterruptedException */
  private awaitFor(millis: double): boolean {
    checkInterrupt();
    const isSignalled = this.released(
      lambda(() => Thread.currentThread().isInterrupted()),
      millis,
    );
    checkInterrupt();
    return isSignalled;
  }

  /** Waits without the lock. */
  private released(givesUp: BooleanSupplier, millis: double): boolean {
    this.checkHeld();
    const holds = this.owner._ownHolds();
    const before = this.signals;
    for (let i = 0; i < holds; i++) this.owner._release();
    this.waiters++;
    try {
      return waitQuietly(
        lambda(() => this.signals !== before || givesUp.getAsBoolean()),
        millis,
      );
    } finally {
      this.waiters--;
      for (let i = 0; i < holds; i++) this.owner.lock();
    }
  }
}
export interface Signal extends Condition {}
