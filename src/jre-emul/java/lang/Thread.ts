import { ClassLoader } from "./ClassLoader.ts";

/**
 * The way by which many generators come to their class loader.
 * @generators
 */
export class Thread {
  private static readonly MAIN: Thread = new Thread();

  private constructor() {}

  static currentThread(): Thread {
    return Thread.MAIN;
  }

  getContextClassLoader(): ClassLoader {
    return ClassLoader.getSystemClassLoader();
  }
}
