import { IllegalFormatException } from "./IllegalFormatException.ts";

/** A specifier has a precision that it cannot use. */
export class IllegalFormatPrecisionException extends IllegalFormatException {
  constructor(private readonly precision: int) {
    super();
  }

  getPrecision(): int {
    return this.precision;
  }

  getMessage(): string {
    return `${this.precision}`;
  }
}
