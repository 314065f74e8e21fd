import { IndexOutOfBoundsException } from "./IndexOutOfBoundsException.ts";

/**
 * An index is outside an array.
 * @constructors (), (String)
 */
export class ArrayIndexOutOfBoundsException extends IndexOutOfBoundsException {
  new$index(index: int): void {
    superConstructor(`Array index out of range: ${index}`);
  }
}
