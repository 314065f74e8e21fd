/**
 * A computation for `AccessController`.
 * @interface
 */
export abstract class PrivilegedAction<T> {
  abstract run(): T;
}
