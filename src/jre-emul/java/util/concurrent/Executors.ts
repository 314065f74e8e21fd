import { Runnable } from "../../lang/Runnable.ts";
import { Objects } from "../Objects.ts";
import { Callable } from "./Callable.ts";

/** The adapters of tasks. There are no pools of threads. */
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
}
