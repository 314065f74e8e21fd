import { Error } from "./Error.ts";
import { Throwable } from "./Throwable.ts";

/**
 * An `assert` statement failed.
 * @constructors (), (String, Throwable)
 */
export class AssertionError extends Error {
  new$detail(detail: unknown): void {
    superConstructor(`${detail}`);
    if (detail instanceof Throwable) this.initCause(detail as Throwable);
  }

  new$value(detail: boolean | char | int | long | float | double): void {
    superConstructor(`${detail}`);
  }
}
