import { Activity } from "../../../gwtc/concurrent/Activity.ts";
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
import { TimeUnit } from "./TimeUnit.ts";

/** A pool without threads, which runs each task at once. */
export class ForkJoinPool extends AbstractExecutorService {
  private static readonly COMMON: ForkJoinPool = new ForkJoinPool();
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
    const failure = this.submit$plain(task).getException();
    if (failure !== null)
      Thread.currentThread().getUncaughtExceptionHandler().uncaughtException(Thread.currentThread(), failure);
  }

  submit$task<T>(task: ForkJoinTask<T>): ForkJoinTask<T> {
    Objects.requireNonNull(task);
    if (this.isClosed) throw new RejectedExecutionException();
    Activity.runApart(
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
  }

  shutdownNow(): List<Runnable> {
    this.shutdown();
    return new ArrayList<Runnable>();
  }

  close(): void {
    this.shutdown();
  }

  isShutdown(): boolean {
    return this.isClosed;
  }

  isTerminated(): boolean {
    return this.isClosed;
  }

  /** @throws InterruptedException */
  awaitTermination(timeout: long, unit: TimeUnit): boolean {
    return (
      this !== ForkJoinPool.COMMON &&
      waitFor(
        lambda(() => this.isClosed),
        millisOf(timeout, unit),
      )
    );
  }
}
