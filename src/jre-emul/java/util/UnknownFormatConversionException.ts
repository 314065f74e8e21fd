import { IllegalFormatException } from "./IllegalFormatException.ts";
import { Objects } from "./Objects.ts";

/** A specifier has a conversion that does not exist. */
export class UnknownFormatConversionException extends IllegalFormatException {
  constructor(private readonly conversion: string) {
    super();
    Objects.requireNonNull(conversion);
  }

  getConversion(): string {
    return this.conversion;
  }

  getMessage(): string {
    return `Conversion = '${this.conversion}'`;
  }
}
