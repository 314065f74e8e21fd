import { Lock } from "./Lock.ts";

/**
 * A lock for readers and one for a writer.
 * @interface
 */
export abstract class ReadWriteLock {
  abstract readLock(): Lock;
  abstract writeLock(): Lock;
}
