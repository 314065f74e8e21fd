/**
 * A resource for the `try` statement.
 * @interface
 */
export abstract class AutoCloseable {
  /** @throws Exception */
  abstract close(): void;
}
