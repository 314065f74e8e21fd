import { Crew } from "../../../gwtc/concurrent/Crew.ts";
import { millisOf, waitFor } from "../../../gwtc/concurrent/waiting.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { Math } from "../../lang/Math.ts";
import { Runnable } from "../../lang/Runnable.ts";
import { RuntimeException } from "../../lang/RuntimeException.ts";
import { Thread } from "../../lang/Thread.ts";
import { Throwable } from "../../lang/Throwable.ts";
import { ArrayList } from "../ArrayList.ts";
import { List } from "../List.ts";
import { Objects } from "../Objects.ts";
import { AbstractExecutorService } from "./AbstractExecutorService.ts";
import { BlockingQueue } from "./BlockingQueue.ts";
import { Executors } from "./Executors.ts";
import { Future } from "./Future.ts";
import { RejectedExecutionException } from "./RejectedExecutionException.ts";
import { RejectedExecutionHandler } from "./RejectedExecutionHandler.ts";
import { ThreadFactory } from "./ThreadFactory.ts";
import { TimeUnit } from "./TimeUnit.ts";

/** A pool that runs a task at once, on the caller's stack, unless as many are running as it has threads for. */
export class ThreadPoolExecutor extends AbstractExecutorService {
  private core: int;
  private most: int;
  private keepAlive: long;
  private coreTimesOut: boolean = false;
  readonly _crew: Crew = new Crew(lambda((task) => this.factory.newThread(task)));
  private running: int = 0;
  private completed: long = 0n;
  private isClosed: boolean = false;
  private hasEnded: boolean = false;

  constructor(
    core: int,
    most: int,
    keepAlive: long,
    unit: TimeUnit,
    private readonly queue: BlockingQueue<Runnable>,
    private factory: ThreadFactory = Executors.defaultThreadFactory(),
    private handler: RejectedExecutionHandler = new ThreadPoolExecutor.AbortPolicy(),
  ) {
    super();
    checkSizes(core, most);
    if (keepAlive < 0n) throw new IllegalArgumentException("keepAliveTime must be non-negative");
    Objects.requireNonNull$message(queue, "workQueue");
    Objects.requireNonNull$message(factory, "threadFactory");
    Objects.requireNonNull$message(handler, "handler");
    this.core = core;
    this.most = most;
    this.keepAlive = unit.toNanos(keepAlive);
  }

  new$handled(
    core: int,
    most: int,
    keepAlive: long,
    unit: TimeUnit,
    queue: BlockingQueue<Runnable>,
    handler: RejectedExecutionHandler,
  ): void {
    thisConstructor(core, most, keepAlive, unit, queue, Executors.defaultThreadFactory(), handler);
  }

  execute(task: Runnable): void {
    if (this.isClosed || !this._accept(Objects.requireNonNull(task))) this.handler.rejectedExecution(task, this);
  }

  shutdown(): void {
    this.isClosed = true;
    this._checkEnd();
  }

  shutdownNow(): List<Runnable> {
    const waiting = new ArrayList<Runnable>();
    this.queue.drainTo(waiting);
    this._crew.interrupt();
    this.isClosed = true;
    this._checkEnd();
    return waiting;
  }

  isShutdown(): boolean {
    return this.isClosed;
  }

  isTerminating(): boolean {
    return this.isClosed && !this.hasEnded;
  }

  isTerminated(): boolean {
    return this.hasEnded;
  }

  /** @throws InterruptedException */
  awaitTermination(timeout: long, unit: TimeUnit): boolean {
    const limit = millisOf(timeout, unit);
    return (
      this.hasEnded ||
      waitFor(
        lambda(() => this.hasEnded),
        limit,
      )
    );
  }

  getQueue(): BlockingQueue<Runnable> {
    return this.queue;
  }

  remove(task: Runnable): boolean {
    return this.queue.remove(task);
  }

  purge(): void {
    this.queue.removeIf(
      lambda((task) => is<Future<unknown>>(task) && (task as unknown as Future<unknown>).isCancelled()),
    );
  }

  getThreadFactory(): ThreadFactory {
    return this.factory;
  }

  setThreadFactory(factory: ThreadFactory): void {
    this.factory = Objects.requireNonNull$message(factory, "threadFactory");
  }

  getRejectedExecutionHandler(): RejectedExecutionHandler {
    return this.handler;
  }

  setRejectedExecutionHandler(handler: RejectedExecutionHandler): void {
    this.handler = Objects.requireNonNull$message(handler, "handler");
  }

  getCorePoolSize(): int {
    return this.core;
  }

  setCorePoolSize(core: int): void {
    checkSizes(core, this.most);
    this.core = core;
  }

  getMaximumPoolSize(): int {
    return this.most;
  }

  setMaximumPoolSize(most: int): void {
    checkSizes(this.core, most);
    this.most = most;
  }

  getKeepAliveTime(unit: TimeUnit): long {
    return unit.convert(this.keepAlive, TimeUnit.NANOSECONDS);
  }

  setKeepAliveTime(time: long, unit: TimeUnit): void {
    if (time < 0n) throw new IllegalArgumentException();
    this.keepAlive = unit.toNanos(time);
  }

  allowsCoreThreadTimeOut(): boolean {
    return this.coreTimesOut;
  }

  allowCoreThreadTimeOut(value: boolean): void {
    if (value && this.keepAlive <= 0n)
      throw new IllegalArgumentException("Core threads must have nonzero keep alive times");
    this.coreTimesOut = value;
  }

  getPoolSize(): int {
    return this._crew.size();
  }

  getActiveCount(): int {
    return this.running;
  }

  getCompletedTaskCount(): long {
    return this.completed;
  }

  getTaskCount(): long {
    return this.completed + long(this.running + this.queue.size());
  }

  /** A hook for subclasses. */
  protected beforeExecute(thread: Thread, task: Runnable): void {}

  /** A hook for subclasses. */
  protected afterExecute(task: Runnable, failure: Throwable | null): void {}

  /** A hook for subclasses. */
  protected terminated(): void {}

  /** False if there is no room for it. */
  _accept(task: Runnable): boolean {
    if (this.running >= Math.max(this.core, 1)) {
      if (this.queue.offer(task)) return true;
      if (this.running >= this.most) return false;
    }
    this.running++;
    try {
      for (let next: Runnable | null = task; next !== null; next = this.queue.poll()) this.work(next);
    } finally {
      this.running--;
    }
    this._checkEnd();
    return true;
  }

  _hasPlans(): boolean {
    return false;
  }

  _checkEnd(): void {
    if (!this.isClosed || this.hasEnded || this.running > 0 || this._hasPlans()) return;
    this.hasEnded = true;
    this._crew.retire();
    this.terminated();
  }

  private work(task: Runnable): void {
    this._crew.perform(
      lambda(() => {
        this.beforeExecute(Thread.currentThread(), task);
        try {
          task.run();
        } catch (e) {
          this.afterExecute(task, e as Throwable);
          throw e as RuntimeException;
        } finally {
          this.completed++;
        }
        this.afterExecute(task, null);
      }),
    );
  }
}

function checkSizes(core: int, most: int): void {
  if (core < 0) throw new IllegalArgumentException("corePoolSize must be non-negative");
  if (most <= 0) throw new IllegalArgumentException("maximumPoolSize must be positive");
  if (most < core) throw new IllegalArgumentException("maximumPoolSize must be greater than or equal to corePoolSize");
}

export namespace ThreadPoolExecutor {
  /** Throws. */
  export class AbortPolicy {
    rejectedExecution(task: Runnable, pool: ThreadPoolExecutor): void {
      throw new RejectedExecutionException(`Task ${task} rejected from ${pool}`);
    }
  }

  export interface AbortPolicy extends RejectedExecutionHandler {}

  /** Has the caller run the task. */
  export class CallerRunsPolicy {
    rejectedExecution(task: Runnable, pool: ThreadPoolExecutor): void {
      if (!pool.isShutdown()) task.run();
    }
  }

  export interface CallerRunsPolicy extends RejectedExecutionHandler {}

  /** Drops the task. */
  export class DiscardPolicy {
    rejectedExecution(task: Runnable, pool: ThreadPoolExecutor): void {}
  }

  export interface DiscardPolicy extends RejectedExecutionHandler {}

  /** Drops the task that has waited longest. */
  export class DiscardOldestPolicy {
    rejectedExecution(task: Runnable, pool: ThreadPoolExecutor): void {
      if (pool.isShutdown()) return;
      pool.getQueue().poll();
      pool.execute(task);
    }
  }

  export interface DiscardOldestPolicy extends RejectedExecutionHandler {}
}
