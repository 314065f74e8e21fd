import { Runnable } from "../../lang/Runnable.ts";

/**
 * Something that runs tasks.
 * @interface
 */
export abstract class Executor {
  abstract execute(task: Runnable): void;
}
