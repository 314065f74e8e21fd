import { Serializable } from "../../../io/Serializable.ts";
import { IllegalMonitorStateException } from "../../../lang/IllegalMonitorStateException.ts";
import { Objects } from "../../Objects.ts";
import { TimeUnit } from "../TimeUnit.ts";
import { Lock } from "./Lock.ts";

/** A lock that the one thread always gets. */
export class ReentrantLock {
  private holds: int = 0;

  constructor(private readonly fair: boolean = false) {}

  lock(): void {
    this.holds++;
  }

  /** @throws InterruptedException */
  lockInterruptibly(): void {
    this.holds++;
  }

  tryLock(): boolean {
    this.holds++;
    return true;
  }

  /** @throws InterruptedException */
  tryLock$within(time: long, unit: TimeUnit): boolean {
    Objects.requireNonNull(unit);
    return this.tryLock();
  }

  unlock(): void {
    if (this.holds === 0) throw new IllegalMonitorStateException();
    this.holds--;
  }

  getHoldCount(): int {
    return this.holds;
  }

  isLocked(): boolean {
    return this.holds > 0;
  }

  isHeldByCurrentThread(): boolean {
    return this.holds > 0;
  }

  isFair(): boolean {
    return this.fair;
  }
}
export interface ReentrantLock extends Lock, Serializable {}
