import { awaitSignal } from "../../gwtc/concurrent/monitors.ts";
import { FOREVER, waitQuietly } from "../../gwtc/concurrent/waiting.ts";
import { JsMap } from "../../gwtc/js/JsMap.ts";
import { Duration } from "../time/Duration.ts";
import { TimeUnit } from "../util/concurrent/TimeUnit.ts";
import { Objects } from "../util/Objects.ts";
import { ClassLoader } from "./ClassLoader.ts";
import { Enum } from "./Enum.ts";
import { Exception } from "./Exception.ts";
import { IllegalArgumentException } from "./IllegalArgumentException.ts";
import { IllegalThreadStateException } from "./IllegalThreadStateException.ts";
import { InterruptedException } from "./InterruptedException.ts";
import { Runnable } from "./Runnable.ts";
import { StackTraceElement } from "./StackTraceElement.ts";
import { System } from "./System.ts";
import { Throwable } from "./Throwable.ts";
import { UnsupportedOperationException } from "./UnsupportedOperationException.ts";

let created: int = 0;
let unnamed: int = 0;
let defaultHandler: Thread.UncaughtExceptionHandler | null = null;

/** The main thread, or another. None can be started, but a pool runs its tasks in the names of its own. */
export class Thread {
  static readonly MIN_PRIORITY: int = 1;
  static readonly NORM_PRIORITY: int = 5;
  static readonly MAX_PRIORITY: int = 10;
  private static readonly MAIN: Thread = construct<Thread>().new$named("main");
  /** The thread of a pool whose task is running, on top of the main thread's stack. */
  static _worker: Thread | null = null;
  _isAdopted: boolean = false;
  _isRetired: boolean = false;
  _hasPermit: boolean = false;
  /** A worker's values of thread-local variables. The main thread's are in the variables. */
  _locals: JsMap<Object, Object> | null = null;
  private readonly id: long;
  private name: string;
  private priority: int = Thread.NORM_PRIORITY;
  private daemon: boolean = false;
  private hasInterrupt: boolean = false;
  private handler: Thread.UncaughtExceptionHandler | null = null;
  private loader: ClassLoader | null = ClassLoader.getSystemClassLoader();

  constructor(
    private readonly task: Runnable | null = null,
    name: string = `Thread-${unnamed++}`,
  ) {
    this.name = Objects.requireNonNull$message(name, "'name' is null");
    this.id = long(++created);
  }

  new$named(name: string): void {
    thisConstructor(null as Runnable | null, name);
  }

  static currentThread(): Thread {
    return Thread._worker !== null ? Thread._worker : Thread.MAIN;
  }

  static activeCount(): int {
    return 1;
  }

  /** There is no other thread to give way to. */
  static yield(): void {}

  /** A hint to the processor. */
  static onSpinWait(): void {}

  /** @throws InterruptedException */
  static sleep(millis: long, nanos: int = 0): void {
    checkTimeout(millis, nanos);
    if (
      !waitQuietly(
        lambda(() => Thread.currentThread().hasInterrupt),
        double(millis) + nanos / 1e6,
      )
    )
      return;
    Thread.currentThread().hasInterrupt = false;
    throw new InterruptedException("sleep interrupted");
  }

  /** @throws InterruptedException */
  static sleep$duration(duration: Duration): void {
    if (!duration.isNegative()) TimeUnit.NANOSECONDS.sleep(TimeUnit.NANOSECONDS.convert$duration(duration));
  }

  static interrupted(): boolean {
    const was = Thread.currentThread().hasInterrupt;
    Thread.currentThread().hasInterrupt = false;
    return was;
  }

  static holdsLock(monitor: unknown): boolean {
    Objects.requireNonNull(monitor);
    throw new UnsupportedOperationException("gwtc keeps no record of synchronized blocks");
  }

  static dumpStack(): void {
    new Exception("Stack trace").printStackTrace();
  }

  static getDefaultUncaughtExceptionHandler(): Thread.UncaughtExceptionHandler | null {
    return defaultHandler;
  }

  static setDefaultUncaughtExceptionHandler(handler: Thread.UncaughtExceptionHandler | null): void {
    defaultHandler = handler;
  }

  start(): void {
    if (this.isAlive() || this._isRetired) throw new IllegalThreadStateException();
    throw new UnsupportedOperationException("gwtc cannot start a second thread");
  }

  run(): void {
    if (this.task !== null) this.task.run();
  }

  interrupt(): void {
    this.hasInterrupt = true;
  }

  isInterrupted(): boolean {
    return this.hasInterrupt;
  }

  isAlive(): boolean {
    return this === Thread.MAIN || (this._isAdopted && !this._isRetired);
  }

  isVirtual(): boolean {
    return false;
  }

  getState(): Thread.State {
    if (this === Thread.currentThread()) return Thread.State.RUNNABLE;
    return this.isAlive() ? Thread.State.WAITING : this._isRetired ? Thread.State.TERMINATED : Thread.State.NEW;
  }

  /** @throws InterruptedException */
  join(millis: long = 0n, nanos: int = 0): void {
    checkTimeout(millis, nanos);
    if (this.isAlive()) Thread._await(this, millis, nanos);
  }

  getId(): long {
    return this.id;
  }

  threadId(): long {
    return this.id;
  }

  getName(): string {
    return this.name;
  }

  setName(name: string): void {
    this.name = Objects.requireNonNull$message(name, "name cannot be null");
  }

  getPriority(): int {
    return this.priority;
  }

  setPriority(priority: int): void {
    if (priority < Thread.MIN_PRIORITY || priority > Thread.MAX_PRIORITY) throw new IllegalArgumentException();
    this.priority = priority;
  }

  isDaemon(): boolean {
    return this.daemon;
  }

  setDaemon(daemon: boolean): void {
    if (this.isAlive()) throw new IllegalThreadStateException();
    this.daemon = daemon;
  }

  getContextClassLoader(): ClassLoader | null {
    return this.loader;
  }

  setContextClassLoader(loader: ClassLoader | null): void {
    this.loader = loader;
  }

  getStackTrace(): StackTraceElement[] {
    return this === Thread.currentThread() ? new Throwable().getStackTrace() : newArray<StackTraceElement>(0);
  }

  getUncaughtExceptionHandler(): Thread.UncaughtExceptionHandler {
    return this.handler !== null ? this.handler : new Reporter();
  }

  setUncaughtExceptionHandler(handler: Thread.UncaughtExceptionHandler | null): void {
    this.handler = handler;
  }

  toString(): string {
    return `Thread[#${this.id},${this.name},${this.priority},main]`;
  }

  /**
   * A time of zero has no end.
   * @throws InterruptedException
   */
  static _await(monitor: Object, millis: long, nanos: int): void {
    checkTimeout(millis, nanos);
    awaitSignal(monitor, millis === 0n && nanos === 0 ? FOREVER : double(millis) + nanos / 1e6);
  }
}
export interface Thread extends Runnable {}

function checkTimeout(millis: long, nanos: int): void {
  if (millis < 0n) throw new IllegalArgumentException("timeout value is negative");
  if (nanos < 0 || nanos > 999999) throw new IllegalArgumentException("nanosecond timeout value out of range");
}

class Reporter {
  uncaughtException(thread: Thread, failure: Throwable): void {
    if (defaultHandler !== null) {
      defaultHandler.uncaughtException(thread, failure);
      return;
    }
    System.err.print(`Exception in thread "${thread.getName()}" `);
    failure.printStackTrace();
  }
}
interface Reporter extends Thread.UncaughtExceptionHandler {}

export namespace Thread {
  /**
   * Hears of an exception that has ended a thread.
   * @interface
   */
  export abstract class UncaughtExceptionHandler {
    abstract uncaughtException(thread: Thread, failure: Throwable): void;
  }

  /**
   * The stages of a thread's life.
   * @enum
   */
  export class State extends Enum<State> {
    static readonly NEW = new State();
    static readonly RUNNABLE = new State();
    static readonly BLOCKED = new State();
    static readonly WAITING = new State();
    static readonly TIMED_WAITING = new State();
    static readonly TERMINATED = new State();
  }
}
