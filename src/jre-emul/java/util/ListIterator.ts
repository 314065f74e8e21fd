import { Iterator } from "./Iterator.ts";

/**
 * A cursor that moves both ways, and can edit its list.
 * @interface
 */
export abstract class ListIterator<E> {
  abstract hasPrevious(): boolean;
  abstract previous(): E;
  abstract nextIndex(): int;
  abstract previousIndex(): int;
  abstract remove(): void;
  abstract set(item: E): void;
  abstract add(item: E): void;
}
export interface ListIterator<E> extends Iterator<E> {}
