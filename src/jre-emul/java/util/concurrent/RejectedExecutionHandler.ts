import { Runnable } from "../../lang/Runnable.ts";
import { ThreadPoolExecutor } from "./ThreadPoolExecutor.ts";

/**
 * Takes the tasks that a pool cannot.
 * @interface
 */
export abstract class RejectedExecutionHandler {
  abstract rejectedExecution(task: Runnable, pool: ThreadPoolExecutor): void;
}
