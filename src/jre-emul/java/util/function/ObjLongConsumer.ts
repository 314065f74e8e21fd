/**
 * An action on an object and a `long`.
 * @interface
 */
export abstract class ObjLongConsumer<T> {
  abstract accept(target: T, value: long): void;
}
