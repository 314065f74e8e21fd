import { FOREVER, millisOf, now, waitFor } from "../../../gwtc/concurrent/waiting.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { Runnable } from "../../lang/Runnable.ts";
import { ArrayList } from "../ArrayList.ts";
import { Collection } from "../Collection.ts";
import { List } from "../List.ts";
import { Objects } from "../Objects.ts";
import { Callable } from "./Callable.ts";
import { ExecutorService } from "./ExecutorService.ts";
import { Future } from "./Future.ts";
import { FutureTask } from "./FutureTask.ts";
import { RunnableFuture } from "./RunnableFuture.ts";
import { TimeoutException } from "./TimeoutException.ts";
import { TimeUnit } from "./TimeUnit.ts";

/** A service in terms of `execute`. */
export abstract class AbstractExecutorService {
  protected newTaskFor<T>(task: Callable<T>): RunnableFuture<T> {
    return new FutureTask<T>(task);
  }

  protected newTaskFor$giving<T>(task: Runnable, result: T): RunnableFuture<T> {
    return construct<FutureTask<T>>().new$giving(task, result);
  }

  submit<T>(task: Callable<T>): Future<T> {
    return this.start<T>(this.newTaskFor<T>(Objects.requireNonNull(task)));
  }

  submit$giving<T>(task: Runnable, result: T): Future<T> {
    return this.start<T>(this.newTaskFor$giving<T>(Objects.requireNonNull(task), result));
  }

  submit$plain(task: Runnable): Future<unknown> {
    return this.start<Object>(this.newTaskFor$giving<Object>(Objects.requireNonNull(task), null!));
  }

  /** @throws InterruptedException */
  invokeAll<T>(tasks: Collection<Extends<Callable<T>>>): List<Future<T>> {
    return this.runAll<T>(tasks, FOREVER);
  }

  /** @throws InterruptedException */
  invokeAll$within<T>(tasks: Collection<Extends<Callable<T>>>, timeout: long, unit: TimeUnit): List<Future<T>> {
    return this.runAll<T>(tasks, now() + millisOf(timeout, unit));
  }

  /** @throws InterruptedException, ExecutionException */
  invokeAny<T>(tasks: Collection<Extends<Callable<T>>>): T {
    return this.firstSuccess<T>(tasks, FOREVER)!.get();
  }

  /** @throws InterruptedException, ExecutionException, TimeoutException */
  invokeAny$within<T>(tasks: Collection<Extends<Callable<T>>>, timeout: long, unit: TimeUnit): T {
    const found = this.firstSuccess<T>(tasks, now() + millisOf(timeout, unit));
    if (found === null) throw new TimeoutException();
    return found.get();
  }

  private start<T>(future: RunnableFuture<T>): Future<T> {
    this.execute(future);
    return future;
  }

  /** @throws InterruptedException */
  private runAll<T>(tasks: Collection<Extends<Callable<T>>>, deadline: double): List<Future<T>> {
    const futures = new ArrayList<Future<T>>();
    for (const task of tasks) futures.add(this.newTaskFor<T>(task));
    try {
      for (const future of futures) if (now() < deadline) this.execute(future as RunnableFuture<T>);
      for (const future of futures)
        if (!future.isDone())
          waitFor(
            lambda(() => future.isDone()),
            deadline - now(),
          );
    } finally {
      for (const future of futures) if (!future.isDone()) future.cancel(true);
    }
    return futures;
  }

  /**
   * The last future if all fail, and null if the time runs out.
   * @throws InterruptedException
   */
  private firstSuccess<T>(tasks: Collection<Extends<Callable<T>>>, deadline: double): Future<T> | null {
    if (Objects.requireNonNull(tasks).isEmpty()) throw new IllegalArgumentException();
    let last: Future<T> | null = null;
    for (const task of tasks) {
      const future = this.start<T>(this.newTaskFor<T>(task));
      if (
        !future.isDone() &&
        !waitFor(
          lambda(() => future.isDone()),
          deadline - now(),
        )
      ) {
        future.cancel(true);
        return null;
      }
      if (future.state() === Future.State.SUCCESS) return future;
      last = future;
    }
    return last;
  }
}
export interface AbstractExecutorService extends ExecutorService {}
