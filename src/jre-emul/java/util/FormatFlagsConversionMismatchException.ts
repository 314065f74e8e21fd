import { IllegalFormatException } from "./IllegalFormatException.ts";
import { Objects } from "./Objects.ts";

/** A flag does not go with its conversion. */
export class FormatFlagsConversionMismatchException extends IllegalFormatException {
  constructor(
    private readonly flags: string,
    private readonly conversion: char,
  ) {
    super();
    Objects.requireNonNull(flags);
  }

  getFlags(): string {
    return this.flags;
  }

  getConversion(): char {
    return this.conversion;
  }

  getMessage(): string {
    return `Conversion = ${this.conversion}, Flags = ${this.flags}`;
  }
}
