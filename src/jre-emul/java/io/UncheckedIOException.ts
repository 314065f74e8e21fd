import { RuntimeException } from "../lang/RuntimeException.ts";
import { Objects } from "../util/Objects.ts";
import { IOException } from "./IOException.ts";

/** Carries an `IOException` through code that cannot throw one. */
export class UncheckedIOException extends RuntimeException {
  constructor(cause: IOException) {
    super(cause.toString());
    this.initCause(cause);
  }

  new$described(message: string, cause: IOException): void {
    superConstructor(message, Objects.requireNonNull(cause));
  }

  getCause(): IOException {
    return super.getCause() as IOException;
  }
}
