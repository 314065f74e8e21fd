import { RuntimeException } from "./RuntimeException.ts";

/**
 * An index is outside its range.
 * @constructors (), (String)
 */
export class IndexOutOfBoundsException extends RuntimeException {
  new$index(index: int | long): void {
    superConstructor(`Index out of range: ${index}`);
  }
}
