import { CountedLock, Signal } from "../../../../gwtc/concurrent/CountedLock.ts";
import { IllegalArgumentException } from "../../../lang/IllegalArgumentException.ts";
import { Thread } from "../../../lang/Thread.ts";
import { Objects } from "../../Objects.ts";
import { Condition } from "./Condition.ts";

/** A lock that its holder can take again. */
export class ReentrantLock extends CountedLock {
  constructor(private readonly fair: boolean = false) {
    super();
  }

  getHoldCount(): int {
    return this._ownHolds();
  }

  isLocked(): boolean {
    return this._holders.length() > 0;
  }

  isHeldByCurrentThread(): boolean {
    return this._ownHolds() > 0;
  }

  isFair(): boolean {
    return this.fair;
  }

  protected getOwner(): Thread | null {
    return this.isLocked() ? this._holders.get(0) : null;
  }

  hasQueuedThreads(): boolean {
    return false;
  }

  hasQueuedThread(thread: Thread): boolean {
    Objects.requireNonNull(thread);
    return false;
  }

  getQueueLength(): int {
    return 0;
  }

  hasWaiters(condition: Condition): boolean {
    return this.getWaitQueueLength(condition) > 0;
  }

  getWaitQueueLength(condition: Condition): int {
    if (!(Objects.requireNonNull(condition) instanceof Signal) || (condition as Signal).owner !== this)
      throw new IllegalArgumentException("Not owner");
    (condition as Signal).checkHeld();
    return (condition as Signal).waiters;
  }

  toString(): string {
    return `${super.toString()}[${this.isLocked() ? `Locked by thread ${this._holders.get(0).getName()}` : "Unlocked"}]`;
  }
}
