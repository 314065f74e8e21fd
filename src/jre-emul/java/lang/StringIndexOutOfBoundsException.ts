import { IndexOutOfBoundsException } from "./IndexOutOfBoundsException.ts";

/**
 * An index is outside a string.
 * @constructors (), (String)
 */
export class StringIndexOutOfBoundsException extends IndexOutOfBoundsException {
  new$index(index: int): void {
    superConstructor(`String index out of range: ${index}`);
  }
}
