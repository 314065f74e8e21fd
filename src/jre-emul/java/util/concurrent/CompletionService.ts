import { Runnable } from "../../lang/Runnable.ts";
import { Callable } from "./Callable.ts";
import { Future } from "./Future.ts";
import { TimeUnit } from "./TimeUnit.ts";

/**
 * Gives the futures of tasks in the order in which they end.
 * @interface
 */
export abstract class CompletionService<V> {
  abstract submit(task: Callable<V>): Future<V>;
  abstract submit$giving(task: Runnable, result: V): Future<V>;
  /** @throws InterruptedException */
  abstract take(): Future<V>;
  abstract poll(): Future<V> | null;
  /** @throws InterruptedException */
  abstract poll$within(timeout: long, unit: TimeUnit): Future<V> | null;
}
