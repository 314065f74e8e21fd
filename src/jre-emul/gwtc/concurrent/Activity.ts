import { Runnable } from "../../java/lang/Runnable.ts";
import { Thread } from "../../java/lang/Thread.ts";

/** Stands for the thread that a JVM would run the code on. Locks belong to one, so that they keep a pool's task out. */
export class Activity {
  static current: int = 0;
  private static count: int = 0;

  /** Runs a task as another thread would: without this one's interrupt and locks. */
  static runApart(task: Runnable): void {
    const outer = Activity.current;
    const wasInterrupted = Thread.interrupted();
    Activity.current = ++Activity.count;
    try {
      task.run();
    } finally {
      Activity.current = outer;
      Thread.interrupted();
      if (wasInterrupted) Thread.currentThread().interrupt();
    }
  }
}
