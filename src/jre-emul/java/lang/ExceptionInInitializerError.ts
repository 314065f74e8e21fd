import { LinkageError } from "./LinkageError.ts";
import { Throwable } from "./Throwable.ts";

/** A static initializer threw an exception. */
export class ExceptionInInitializerError extends LinkageError {
  new$message(message: string | null = null): void {
    superConstructor(message, null as Throwable | null);
  }

  new$wrapping(thrown: Throwable | null): void {
    superConstructor(null as string | null, thrown);
  }

  getException(): Throwable | null {
    return this.getCause();
  }
}
