import { RuntimeException } from "./RuntimeException.ts";
import { Throwable } from "./Throwable.ts";

/**
 * No case of an exhaustive switch matched, or a record's accessor failed in a pattern.
 * @final
 */
export class MatchException extends RuntimeException {
  constructor(message: string | null, cause: Throwable | null) {
    super(message);
    this.initCause(cause);
  }
}
