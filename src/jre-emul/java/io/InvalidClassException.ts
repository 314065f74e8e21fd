import { Throwable } from "../lang/Throwable.ts";
import { ObjectStreamException } from "./ObjectStreamException.ts";

/**
 * A class does not fit what a stream says of it.
 * @constructors (String), (String, Throwable)
 */
export class InvalidClassException extends ObjectStreamException {
  classname: string | null = null;

  new$named(className: string, reason: string): void {
    superConstructor(reason);
    this.classname = className;
  }

  new$namedCaused(className: string, reason: string, cause: Throwable): void {
    superConstructor(reason, cause);
    this.classname = className;
  }

  getMessage(): string | null {
    return this.classname === null ? super.getMessage() : `${this.classname}; ${super.getMessage()}`;
  }
}
