/**
 * A task with a result.
 * @interface
 */
export abstract class Callable<V> {
  /** @throws Exception */
  abstract call(): V;
}
