import { Runnable } from "../../lang/Runnable.ts";
import { Objects } from "../Objects.ts";
import { BlockingQueue } from "./BlockingQueue.ts";
import { Callable } from "./Callable.ts";
import { CompletionService } from "./CompletionService.ts";
import { Executor } from "./Executor.ts";
import { Executors } from "./Executors.ts";
import { Future } from "./Future.ts";
import { FutureTask } from "./FutureTask.ts";
import { LinkedBlockingQueue } from "./LinkedBlockingQueue.ts";
import { TimeUnit } from "./TimeUnit.ts";

/** Puts the future of each task into a queue when it ends. */
export class ExecutorCompletionService<V> {
  constructor(
    private readonly executor: Executor,
    private readonly ended: BlockingQueue<Future<V>> = new LinkedBlockingQueue<Future<V>>(),
  ) {
    Objects._dereference(executor);
    Objects.requireNonNull(ended);
  }

  submit(task: Callable<V>): Future<V> {
    const future = new Reported<V>(task, this.ended);
    this.executor.execute(future);
    return future;
  }

  submit$giving(task: Runnable, result: V): Future<V> {
    return this.submit(Executors.callable<V>(task, result));
  }

  /** @throws InterruptedException */
  take(): Future<V> {
    return this.ended.take();
  }

  poll(): Future<V> | null {
    return this.ended.poll();
  }

  /** @throws InterruptedException */
  poll$within(timeout: long, unit: TimeUnit): Future<V> | null {
    return this.ended.poll$within(timeout, unit);
  }
}
export interface ExecutorCompletionService<V> extends CompletionService<V> {}

class Reported<V> extends FutureTask<V> {
  constructor(
    task: Callable<V>,
    private readonly ended: BlockingQueue<Future<V>>,
  ) {
    super(task);
  }

  protected done(): void {
    this.ended.add(this);
  }
}
