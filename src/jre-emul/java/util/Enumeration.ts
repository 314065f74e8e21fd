import { Iterator } from "./Iterator.ts";

/**
 * The forerunner of `Iterator`.
 * @interface
 */
export abstract class Enumeration<E> {
  abstract hasMoreElements(): boolean;
  abstract nextElement(): E;

  asIterator(): Iterator<E> {
    const source: Enumeration<E> = this;
    return new (class extends Iterator<E> {
      hasNext(): boolean {
        return source.hasMoreElements();
      }

      next(): E {
        return source.nextElement();
      }
    })();
  }
}
