import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";

/** A format string is wrong, or does not fit its arguments. */
export class IllegalFormatException extends IllegalArgumentException {
  /** @internal */
  constructor() {
    super();
  }
}
