import { RuntimeException } from "./RuntimeException.ts";
import { Throwable } from "./Throwable.ts";

/** No type has a name that a signature or an annotation uses. */
export class TypeNotPresentException extends RuntimeException {
  constructor(
    private readonly name: string,
    cause: Throwable | null,
  ) {
    super(`Type ${name} not present`);
    this._causedBy(cause);
  }

  typeName(): string {
    return this.name;
  }
}
