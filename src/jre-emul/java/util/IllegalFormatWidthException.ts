import { IllegalFormatException } from "./IllegalFormatException.ts";

/** A specifier has a width that it cannot use. */
export class IllegalFormatWidthException extends IllegalFormatException {
  constructor(private readonly width: int) {
    super();
  }

  getWidth(): int {
    return this.width;
  }

  getMessage(): string {
    return `${this.width}`;
  }
}
