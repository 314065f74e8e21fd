import { RuntimeException } from "../RuntimeException.ts";
import { Throwable } from "../Throwable.ts";

/** Holds a checked exception of a handler that the method of the proxy does not declare. */
export class UndeclaredThrowableException extends RuntimeException {
  new$holding(cause: Throwable | null, message: string | null = null): void {
    superConstructor(message, cause);
  }

  getUndeclaredThrowable(): Throwable | null {
    return this.getCause();
  }
}
