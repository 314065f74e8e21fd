import { FOREVER, millisOf, waitFor, waitQuietly } from "../../../../gwtc/concurrent/waiting.ts";
import { Serializable } from "../../../io/Serializable.ts";
import { IllegalMonitorStateException } from "../../../lang/IllegalMonitorStateException.ts";
import { Long } from "../../../lang/Long.ts";
import { UnsupportedOperationException } from "../../../lang/UnsupportedOperationException.ts";
import { TimeUnit } from "../TimeUnit.ts";
import { Condition } from "./Condition.ts";
import { Lock } from "./Lock.ts";
import { ReadWriteLock } from "./ReadWriteLock.ts";

const WRITING: long = 1n;
const READING: long = 2n;
const OPTIMISTIC: long = 3n;

/** A lock for many readers or one writer, which belongs to no thread. A stamp holds a version, and in its low bits a mode. */
export class StampedLock {
  private version: long = 4n;
  private readers: int = 0;
  private isWritten: boolean = false;

  tryWriteLock(): long {
    if (!this._admits(true)) return 0n;
    this.isWritten = true;
    this.version += 4n;
    return this.version | WRITING;
  }

  tryReadLock(): long {
    if (!this._admits(false)) return 0n;
    this.readers++;
    return this.version | READING;
  }

  tryOptimisticRead(): long {
    return this.isWritten ? 0n : this.version | OPTIMISTIC;
  }

  writeLock(): long {
    waitQuietly(
      lambda(() => this._admits(true)),
      FOREVER,
    );
    return this.tryWriteLock();
  }

  readLock(): long {
    waitQuietly(
      lambda(() => this._admits(false)),
      FOREVER,
    );
    return this.tryReadLock();
  }

  validate(stamp: long): boolean {
    return (stamp & ~3n) === this.version;
  }

  unlockWrite(stamp: long): void {
    if (stamp !== (this.version | WRITING) || !this.tryUnlockWrite()) throw new IllegalMonitorStateException();
  }

  unlockRead(stamp: long): void {
    if (stamp !== (this.version | READING) || !this.tryUnlockRead()) throw new IllegalMonitorStateException();
  }

  unlock(stamp: long): void {
    if ((stamp & 3n) === WRITING) this.unlockWrite(stamp);
    else this.unlockRead(stamp);
  }

  tryUnlockWrite(): boolean {
    if (!this.isWritten) return false;
    this.isWritten = false;
    this.version += 4n;
    return true;
  }

  tryUnlockRead(): boolean {
    if (this.readers === 0) return false;
    this.readers--;
    return true;
  }

  tryConvertToWriteLock(stamp: long): long {
    if (!this.validate(stamp)) return 0n;
    if ((stamp & 3n) === WRITING) return stamp;
    if ((stamp & 3n) === READING) {
      if (this.readers !== 1) return 0n;
      this.readers = 0;
    }
    return this.tryWriteLock();
  }

  isWriteLocked(): boolean {
    return this.isWritten;
  }

  isReadLocked(): boolean {
    return this.readers > 0;
  }

  getReadLockCount(): int {
    return this.readers;
  }

  asReadLock(): Lock {
    return new Side(this, false);
  }

  asWriteLock(): Lock {
    return new Side(this, true);
  }

  asReadWriteLock(): ReadWriteLock {
    return new Sides(this);
  }

  _admits(isWriter: boolean): boolean {
    return !this.isWritten && (!isWriter || this.readers === 0);
  }
}
export interface StampedLock extends Serializable {}

class Side {
  constructor(
    private readonly whole: StampedLock,
    private readonly isWriter: boolean,
  ) {}

  lock(): void {
    if (this.isWriter) this.whole.writeLock();
    else this.whole.readLock();
  }

  /** @throws InterruptedException */
  lockInterruptibly(): void {
    this.tryLock$within(Long.MAX_VALUE, TimeUnit.DAYS);
  }

  tryLock(): boolean {
    return (this.isWriter ? this.whole.tryWriteLock() : this.whole.tryReadLock()) !== 0n;
  }

  /** @throws InterruptedException */
  tryLock$within(time: long, unit: TimeUnit): boolean {
    return (
      waitFor(
        lambda(() => this.whole._admits(this.isWriter)),
        millisOf(time, unit),
      ) && this.tryLock()
    );
  }

  unlock(): void {
    if (!(this.isWriter ? this.whole.tryUnlockWrite() : this.whole.tryUnlockRead()))
      throw new IllegalMonitorStateException();
  }

  newCondition(): Condition {
    throw new UnsupportedOperationException();
  }
}
interface Side extends Lock {}

class Sides {
  constructor(private readonly whole: StampedLock) {}

  readLock(): Lock {
    return this.whole.asReadLock();
  }

  writeLock(): Lock {
    return this.whole.asWriteLock();
  }
}
interface Sides extends ReadWriteLock {}
