import { ReflectiveOperationException } from "./ReflectiveOperationException.ts";
import { Throwable } from "./Throwable.ts";

/** No class has that name. Its cause is always set when it is made, if only to null. */
export class ClassNotFoundException extends ReflectiveOperationException {
  new$caused(message: string | null = null, cause: Throwable | null = null): void {
    superConstructor(message, cause);
  }

  getException(): Throwable | null {
    return this.getCause();
  }
}
