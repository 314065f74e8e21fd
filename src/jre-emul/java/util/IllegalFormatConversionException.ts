import { Class } from "../lang/Class.ts";
import { IllegalFormatException } from "./IllegalFormatException.ts";
import { Objects } from "./Objects.ts";

/** An argument has the wrong type for its conversion. */
export class IllegalFormatConversionException extends IllegalFormatException {
  constructor(
    private readonly conversion: char,
    private readonly type: Class<unknown>,
  ) {
    super();
    Objects.requireNonNull(type);
  }

  getConversion(): char {
    return this.conversion;
  }

  getArgumentClass(): Class<unknown> {
    return this.type;
  }

  getMessage(): string {
    return `${this.conversion} != ${this.type.getName()}`;
  }
}
