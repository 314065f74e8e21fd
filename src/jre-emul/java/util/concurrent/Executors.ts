import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { Integer } from "../../lang/Integer.ts";
import { Runnable } from "../../lang/Runnable.ts";
import { Thread } from "../../lang/Thread.ts";
import { Objects } from "../Objects.ts";
import { Callable } from "./Callable.ts";
import { ExecutorService } from "./ExecutorService.ts";
import { LinkedBlockingQueue } from "./LinkedBlockingQueue.ts";
import { ScheduledExecutorService } from "./ScheduledExecutorService.ts";
import { ScheduledThreadPoolExecutor } from "./ScheduledThreadPoolExecutor.ts";
import { SynchronousQueue } from "./SynchronousQueue.ts";
import { ThreadFactory } from "./ThreadFactory.ts";
import { ThreadPoolExecutor } from "./ThreadPoolExecutor.ts";
import { TimeUnit } from "./TimeUnit.ts";

let pools: int = 0;

/** Makes pools, and adapts tasks. */
export class Executors {
  private constructor() {}

  static callable<T>(task: Runnable, result: T): Callable<T> {
    Objects.requireNonNull(task);
    return lambda(() => {
      task.run();
      return result;
    });
  }

  static callable$plain(task: Runnable): Callable<Object> {
    return Executors.callable<Object>(task, null!);
  }

  static defaultThreadFactory(): ThreadFactory {
    const pool = ++pools;
    const made: int[] = [0];
    return lambda((task) => new Thread(task, `pool-${pool}-thread-${++made[0]}`));
  }

  static newFixedThreadPool(size: int, factory: ThreadFactory = Executors.defaultThreadFactory()): ExecutorService {
    return new ThreadPoolExecutor(size, size, 0n, TimeUnit.SECONDS, new LinkedBlockingQueue<Runnable>(), factory);
  }

  static newSingleThreadExecutor(factory: ThreadFactory = Executors.defaultThreadFactory()): ExecutorService {
    return Executors.newFixedThreadPool(1, factory);
  }

  static newCachedThreadPool(factory: ThreadFactory = Executors.defaultThreadFactory()): ExecutorService {
    return new ThreadPoolExecutor(
      0,
      Integer.MAX_VALUE,
      60n,
      TimeUnit.SECONDS,
      new SynchronousQueue<Runnable>(),
      factory,
    );
  }

  static newThreadPerTaskExecutor(factory: ThreadFactory): ExecutorService {
    return Executors.newCachedThreadPool(factory);
  }

  static newVirtualThreadPerTaskExecutor(): ExecutorService {
    return Executors.newCachedThreadPool();
  }

  static newWorkStealingPool(parallelism: int = 1): ExecutorService {
    if (parallelism <= 0) throw new IllegalArgumentException();
    return Executors.newCachedThreadPool();
  }

  static newScheduledThreadPool(
    size: int,
    factory: ThreadFactory = Executors.defaultThreadFactory(),
  ): ScheduledExecutorService {
    return new ScheduledThreadPoolExecutor(size, factory);
  }

  static newSingleThreadScheduledExecutor(
    factory: ThreadFactory = Executors.defaultThreadFactory(),
  ): ScheduledExecutorService {
    return new ScheduledThreadPoolExecutor(1, factory);
  }
}
