import { Runnable } from "../../lang/Runnable.ts";
import { Thread } from "../../lang/Thread.ts";

/**
 * Makes threads.
 * @interface
 */
export abstract class ThreadFactory {
  abstract newThread(task: Runnable): Thread;
}
