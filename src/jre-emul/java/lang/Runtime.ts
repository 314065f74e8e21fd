import { Long } from "./Long.ts";
import { System } from "./System.ts";
import { UnsupportedOperationException } from "./UnsupportedOperationException.ts";

/** What a program can know of its host. */
export class Runtime {
  private static readonly INSTANCE: Runtime = new Runtime();

  private constructor() {}

  static getRuntime(): Runtime {
    return Runtime.INSTANCE;
  }

  /** A program has one thread, whatever the machine has. */
  availableProcessors(): int {
    return 1;
  }

  /** The Javadoc's value for a limit that is not known. */
  maxMemory(): long {
    return Long.MAX_VALUE;
  }

  totalMemory(): long {
    return heapSize("heapTotal", "totalJSHeapSize");
  }

  freeMemory(): long {
    return this.totalMemory() - heapSize("heapUsed", "usedJSHeapSize");
  }

  gc(): void {
    System.gc();
  }

  exit(status: int): void {
    System.exit(status);
  }
}

function heapSize(inNode: string, inChromium: string): long {
  const size = writes<double>`globalThis.process?.memoryUsage?.()[${inNode}] ?? performance.memory?.[${inChromium}] ?? -1`;
  if (size < 0) throw new UnsupportedOperationException("The engine does not tell the size of its heap");
  return long(size);
}
