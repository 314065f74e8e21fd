import { AutoCloseable } from "../lang/AutoCloseable.ts";

/**
 * A source or a target of data that can be closed.
 * @interface
 */
export abstract class Closeable {
  /** @throws IOException */
  abstract close(): void;
}
export interface Closeable extends AutoCloseable {}
