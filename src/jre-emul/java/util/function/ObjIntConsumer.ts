/**
 * An action on an object and an `int`.
 * @interface
 */
export abstract class ObjIntConsumer<T> {
  abstract accept(target: T, value: int): void;
}
