import { Exception } from "../lang/Exception.ts";
import { Throwable } from "../lang/Throwable.ts";
import { ObjectStreamException } from "./ObjectStreamException.ts";

/** The writer of a stream of objects failed at this point. */
export class WriteAbortedException extends ObjectStreamException {
  constructor(
    message: string,
    public detail: Exception | null,
  ) {
    super(message);
    this._causedBy(null);
  }

  getCause(): Throwable | null {
    return this.detail;
  }

  getMessage(): string | null {
    return this.detail === null ? super.getMessage() : `${super.getMessage()}; ${this.detail}`;
  }
}
