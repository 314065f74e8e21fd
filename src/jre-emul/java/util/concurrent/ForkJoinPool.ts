import { Crew } from "../../../gwtc/concurrent/Crew.ts";
import { millisOf, waitFor } from "../../../gwtc/concurrent/waiting.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { Runnable } from "../../lang/Runnable.ts";
import { Thread } from "../../lang/Thread.ts";
import { ArrayList } from "../ArrayList.ts";
import { List } from "../List.ts";
import { Objects } from "../Objects.ts";
import { AbstractExecutorService } from "./AbstractExecutorService.ts";
import { Callable } from "./Callable.ts";
import { ForkJoinTask } from "./ForkJoinTask.ts";
import { RejectedExecutionException } from "./RejectedExecutionException.ts";
import { ScheduledExecutorService } from "./ScheduledExecutorService.ts";
import { ScheduledFuture } from "./ScheduledFuture.ts";
import { ScheduledThreadPoolExecutor } from "./ScheduledThreadPoolExecutor.ts";
import { ThreadFactory } from "./ThreadFactory.ts";
import { TimeUnit } from "./TimeUnit.ts";

/** A pool that runs each task at once. */
export class ForkJoinPool extends AbstractExecutorService {
  private static readonly COMMON: ForkJoinPool = new ForkJoinPool();
  private readonly crew: Crew = new Crew(lambda((task) => worker(task)));
  private planner: ScheduledExecutorService | null = null;
  private isClosed: boolean = false;

  constructor(private readonly parallelism: int = 1) {
    super();
    if (parallelism <= 0 || parallelism > 0x7fff) throw new IllegalArgumentException();
  }

  static commonPool(): ForkJoinPool {
    return ForkJoinPool.COMMON;
  }

  static getCommonPoolParallelism(): int {
    return 1;
  }

  /** @throws InterruptedException */
  static managedBlock(blocker: ForkJoinPool.ManagedBlocker): void {
    while (!Objects._dereference(blocker).isReleasable() && !blocker.block()) {}
  }

  getParallelism(): int {
    return this.parallelism;
  }

  invoke<T>(task: ForkJoinTask<T>): T {
    return this.submit$task<T>(task).join();
  }

  execute$task(task: ForkJoinTask<unknown>): void {
    this.submit$task(task);
  }

  execute(task: Runnable): void {
    this.checkOpen(task);
    this.crew.perform(task);
  }

  submit$task<T>(task: ForkJoinTask<T>): ForkJoinTask<T> {
    this.checkOpen(task);
    this.crew.perform(
      lambda(() => {
        task.fork();
      }),
    );
    return task;
  }

  submit<T>(task: Callable<T>): ForkJoinTask<T> {
    return this.submit$task<T>(ForkJoinTask.adapt<T>(task));
  }

  submit$giving<T>(task: Runnable, result: T): ForkJoinTask<T> {
    return this.submit$task<T>(ForkJoinTask.adapt$giving<T>(task, result));
  }

  submit$plain(task: Runnable): ForkJoinTask<unknown> {
    return this.submit$task(ForkJoinTask.adapt$plain(task));
  }

  /** The common pool never ends. */
  shutdown(): void {
    this.isClosed = this !== ForkJoinPool.COMMON;
    if (!this.isClosed) return;
    this.crew.retire();
    if (this.planner !== null) this.planner.shutdown();
  }

  shutdownNow(): List<Runnable> {
    this.shutdown();
    if (this.planner !== null && this.isClosed) this.planner.shutdownNow();
    return new ArrayList<Runnable>();
  }

  close(): void {
    this.shutdown();
    if (this.planner !== null && this.isClosed) this.planner.close();
  }

  isShutdown(): boolean {
    return this.isClosed;
  }

  isTerminated(): boolean {
    return this.isClosed && (this.planner === null || this.planner.isTerminated());
  }

  /** @throws InterruptedException */
  awaitTermination(timeout: long, unit: TimeUnit): boolean {
    return (
      this !== ForkJoinPool.COMMON &&
      waitFor(
        lambda(() => this.isTerminated()),
        millisOf(timeout, unit),
      )
    );
  }

  schedule<V>(task: Callable<V>, delay: long, unit: TimeUnit): ScheduledFuture<V> {
    return this.plannerFor(task).schedule<V>(task, delay, unit);
  }

  schedule$plain(task: Runnable, delay: long, unit: TimeUnit): ScheduledFuture<unknown> {
    return this.plannerFor(task).schedule$plain(task, delay, unit);
  }

  scheduleAtFixedRate(task: Runnable, delay: long, period: long, unit: TimeUnit): ScheduledFuture<unknown> {
    return this.plannerFor(task).scheduleAtFixedRate(task, delay, period, unit);
  }

  scheduleWithFixedDelay(task: Runnable, delay: long, pause: long, unit: TimeUnit): ScheduledFuture<unknown> {
    return this.plannerFor(task).scheduleWithFixedDelay(task, delay, pause, unit);
  }

  private plannerFor(task: unknown): ScheduledExecutorService {
    this.checkOpen(task);
    if (this.planner === null)
      this.planner = new ScheduledThreadPoolExecutor(
        this.parallelism,
        lambda<ThreadFactory>((each) => worker(each)),
      );
    return this.planner;
  }

  private checkOpen(task: unknown): void {
    Objects.requireNonNull(task);
    if (this.isClosed) throw new RejectedExecutionException();
  }
}

export interface ForkJoinPool extends ScheduledExecutorService {}

export namespace ForkJoinPool {
  /**
   * A wait that a task tells its pool of.
   * @interface
   */
  export abstract class ManagedBlocker {
    /** @throws InterruptedException */
    abstract block(): boolean;
    abstract isReleasable(): boolean;
  }
}

function worker(task: Runnable): Thread {
  const thread = new Thread(task, "ForkJoinPool-worker");
  thread.setDaemon(true);
  return thread;
}
