/**
 * An action on an object and a `double`.
 * @interface
 */
export abstract class ObjDoubleConsumer<T> {
  abstract accept(target: T, value: double): void;
}
