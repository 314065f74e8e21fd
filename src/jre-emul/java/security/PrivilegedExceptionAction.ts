/**
 * A computation for `AccessController` that may throw.
 * @interface
 */
export abstract class PrivilegedExceptionAction<T> {
  /** @throws Exception */
  abstract run(): T;
}
