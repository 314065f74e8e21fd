import { ReflectiveOperationException } from "../ReflectiveOperationException.ts";
import { Throwable } from "../Throwable.ts";

/** Holds what a method or a constructor that was called by reflection has thrown. */
export class InvocationTargetException extends ReflectiveOperationException {
  new$holding(cause: Throwable | null, message: string | null = null): void {
    superConstructor(message, cause);
  }

  getTargetException(): Throwable | null {
    return this.getCause();
  }
}
