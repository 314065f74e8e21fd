import { LinkageError } from "./LinkageError.ts";
import { Throwable } from "./Throwable.ts";

/**
 * A dynamic call could not be linked.
 * @constructors (), (String), (String, Throwable)
 */
export class BootstrapMethodError extends LinkageError {
  new$wrapping(cause: Throwable | null): void {
    superConstructor(cause === null ? null : cause.toString(), cause);
  }
}
