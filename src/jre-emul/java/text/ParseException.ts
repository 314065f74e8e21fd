import { Exception } from "../lang/Exception.ts";

/** A text could not be parsed. */
export class ParseException extends Exception {
  constructor(
    message: string | null,
    private readonly offset: int,
  ) {
    super(message);
  }

  getErrorOffset(): int {
    return this.offset;
  }
}
