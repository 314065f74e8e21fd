import { FOREVER, millisOf, waitFor, waitQuietly } from "../../../gwtc/concurrent/waiting.ts";
import { Serializable } from "../../io/Serializable.ts";
import { Error } from "../../lang/Error.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { BooleanSupplier } from "../function/BooleanSupplier.ts";
import { TimeUnit } from "./TimeUnit.ts";

/** A count of permits. */
export class Semaphore extends Object {
  constructor(
    private permits: int,
    private readonly fair: boolean = false,
  ) {
    super();
  }

  /** @throws InterruptedException */
  acquire(count: int = 1): void {
    waitFor(this.enough(count), FOREVER);
    this.permits -= count;
  }

  acquireUninterruptibly(count: int = 1): void {
    waitQuietly(this.enough(count), FOREVER);
    this.permits -= count;
  }

  tryAcquire(count: int = 1): boolean {
    if (checkCount(count) > this.permits) return false;
    this.permits -= count;
    return true;
  }

  /** @throws InterruptedException */
  tryAcquire$within(time: long, unit: TimeUnit): boolean {
    return this.tryAcquire$countWithin(1, time, unit);
  }

  /** @throws InterruptedException */
  tryAcquire$countWithin(count: int, time: long, unit: TimeUnit): boolean {
    if (!waitFor(this.enough(count), millisOf(time, unit))) return false;
    this.permits -= count;
    return true;
  }

  release(count: int = 1): void {
    if (this.permits + checkCount(count) < this.permits) throw new Error("Maximum permit count exceeded");
    this.permits += count;
  }

  availablePermits(): int {
    return this.permits;
  }

  drainPermits(): int {
    const all = this.permits;
    this.permits = 0;
    return all;
  }

  protected reducePermits(count: int): void {
    if (this.permits - checkCount(count) > this.permits) throw new Error("Permit count underflow");
    this.permits -= count;
  }

  isFair(): boolean {
    return this.fair;
  }

  toString(): string {
    return `${super.toString()}[Permits = ${this.permits}]`;
  }

  private enough(count: int): BooleanSupplier {
    checkCount(count);
    return lambda(() => this.permits >= count);
  }
}
export interface Semaphore extends Serializable {}

function checkCount(count: int): int {
  if (count < 0) throw new IllegalArgumentException();
  return count;
}
