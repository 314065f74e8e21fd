import { ClassLoader } from "./ClassLoader.ts";
import { Runnable } from "./Runnable.ts";

/**
 * The one thread.
 */
export class Thread {
  private static readonly MAIN: Thread = new Thread();

  private constructor() {}

  static currentThread(): Thread {
    return Thread.MAIN;
  }

  run(): void {}

  getContextClassLoader(): ClassLoader {
    return ClassLoader.getSystemClassLoader();
  }
}
export interface Thread extends Runnable {}
