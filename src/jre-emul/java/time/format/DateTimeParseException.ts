import { CharSequence } from "../../lang/CharSequence.ts";
import { Throwable } from "../../lang/Throwable.ts";
import { DateTimeException } from "../DateTimeException.ts";

/** A text is no date or time of the expected form. */
export class DateTimeParseException extends DateTimeException {
  private readonly text: string;

  constructor(
    message: string,
    text: CharSequence,
    private readonly index: int,
  ) {
    super(message);
    this.text = text.toString();
  }

  new$causedAt(message: string, text: CharSequence, index: int, cause: Throwable | null): void {
    thisConstructor(message, text, index);
    this.initCause(cause);
  }

  getParsedString(): string {
    return this.text;
  }

  getErrorIndex(): int {
    return this.index;
  }
}
