import { RuntimeException } from "../lang/RuntimeException.ts";

/**
 * A part of a locale breaks the rules of language tags.
 * @constructors (), (String)
 */
export class IllformedLocaleException extends RuntimeException {
  private index: int = -1;

  new$at(message: string, index: int): void {
    superConstructor(index < 0 ? message : `${message} [at index ${index}]`);
    this.index = index;
  }

  getErrorIndex(): int {
    return this.index;
  }
}
