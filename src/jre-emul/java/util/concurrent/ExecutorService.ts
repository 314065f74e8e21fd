import { FOREVER, waitQuietly } from "../../../gwtc/concurrent/waiting.ts";
import { AutoCloseable } from "../../lang/AutoCloseable.ts";
import { Runnable } from "../../lang/Runnable.ts";
import { Collection } from "../Collection.ts";
import { List } from "../List.ts";
import { Callable } from "./Callable.ts";
import { Executor } from "./Executor.ts";
import { Future } from "./Future.ts";
import { TimeUnit } from "./TimeUnit.ts";

/**
 * An executor that gives futures, and can be shut down.
 * @interface
 */
export abstract class ExecutorService {
  abstract shutdown(): void;
  abstract shutdownNow(): List<Runnable>;
  abstract isShutdown(): boolean;
  abstract isTerminated(): boolean;
  /** @throws InterruptedException */
  abstract awaitTermination(timeout: long, unit: TimeUnit): boolean;
  abstract submit<T>(task: Callable<T>): Future<T>;
  abstract submit$giving<T>(task: Runnable, result: T): Future<T>;
  abstract submit$plain(task: Runnable): Future<unknown>;
  /** @throws InterruptedException */
  abstract invokeAll<T>(tasks: Collection<Extends<Callable<T>>>): List<Future<T>>;
  /** @throws InterruptedException */
  abstract invokeAll$within<T>(tasks: Collection<Extends<Callable<T>>>, timeout: long, unit: TimeUnit): List<Future<T>>;
  /** @throws InterruptedException, ExecutionException */
  abstract invokeAny<T>(tasks: Collection<Extends<Callable<T>>>): T;
  /** @throws InterruptedException, ExecutionException, TimeoutException */
  abstract invokeAny$within<T>(tasks: Collection<Extends<Callable<T>>>, timeout: long, unit: TimeUnit): T;

  close(): void {
    if (this.isTerminated()) return;
    this.shutdown();
    waitQuietly(
      lambda(() => this.isTerminated()),
      FOREVER,
    );
  }
}
export interface ExecutorService extends Executor, AutoCloseable {}
