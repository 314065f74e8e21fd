import { IllegalFormatException } from "./IllegalFormatException.ts";

/**
 * A specifier names an argument that no call can have.
 * @internal
 */
export class IllegalFormatArgumentIndexException extends IllegalFormatException {
  constructor(private readonly index: int) {
    super();
  }

  getMessage(): string {
    return this.index < 0
      ? "Format argument index: (not representable as int)"
      : `Illegal format argument index = ${this.index}`;
  }
}
