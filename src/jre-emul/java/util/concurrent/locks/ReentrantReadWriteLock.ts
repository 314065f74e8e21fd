import { CountedLock } from "../../../../gwtc/concurrent/CountedLock.ts";
import { Serializable } from "../../../io/Serializable.ts";
import { UnsupportedOperationException } from "../../../lang/UnsupportedOperationException.ts";
import { Condition } from "./Condition.ts";
import { ReadWriteLock } from "./ReadWriteLock.ts";

/** A lock for many readers or one writer. A writer may also read, but a reader cannot go on to write. */
export class ReentrantReadWriteLock {
  readonly _reading: ReentrantReadWriteLock.ReadLock = new Reading(this);
  readonly _writing: ReentrantReadWriteLock.WriteLock = new Writing(this);

  constructor(private readonly fair: boolean = false) {}

  readLock(): ReentrantReadWriteLock.ReadLock {
    return this._reading;
  }

  writeLock(): ReentrantReadWriteLock.WriteLock {
    return this._writing;
  }

  isFair(): boolean {
    return this.fair;
  }

  getReadLockCount(): int {
    return this._reading._holders.length();
  }

  getReadHoldCount(): int {
    return this._reading._ownHolds();
  }

  getWriteHoldCount(): int {
    return this._writing._ownHolds();
  }

  isWriteLocked(): boolean {
    return this._writing._holders.length() > 0;
  }

  isWriteLockedByCurrentThread(): boolean {
    return this._writing._ownHolds() > 0;
  }

  hasQueuedThreads(): boolean {
    return false;
  }

  getQueueLength(): int {
    return 0;
  }
}
export interface ReentrantReadWriteLock extends ReadWriteLock, Serializable {}

export namespace ReentrantReadWriteLock {
  /** The readers' side. A subclass shares the holds of the lock's own. */
  export class ReadLock extends CountedLock {
    protected constructor(private readonly pair: ReentrantReadWriteLock) {
      super();
      if (pair._reading !== null) this._holders = pair._reading._holders;
    }

    _isAvailable(): boolean {
      return !this.pair.isWriteLocked() || this.pair.isWriteLockedByCurrentThread();
    }

    newCondition(): Condition {
      throw new UnsupportedOperationException();
    }
  }

  /** The writer's side. A subclass shares the holds of the lock's own. */
  export class WriteLock extends CountedLock {
    protected constructor(private readonly pair: ReentrantReadWriteLock) {
      super();
      if (pair._writing !== null) this._holders = pair._writing._holders;
    }

    _isAvailable(): boolean {
      return this._ownHolds() > 0 || (this._holders.length() === 0 && this.pair.getReadLockCount() === 0);
    }

    isHeldByCurrentThread(): boolean {
      return this._ownHolds() > 0;
    }

    getHoldCount(): int {
      return this._ownHolds();
    }
  }
}

class Reading extends ReentrantReadWriteLock.ReadLock {
  constructor(pair: ReentrantReadWriteLock) {
    super(pair);
  }
}

class Writing extends ReentrantReadWriteLock.WriteLock {
  constructor(pair: ReentrantReadWriteLock) {
    super(pair);
  }
}
