import { RuntimeException } from "../RuntimeException.ts";
import { Method } from "../reflect/Method.ts";

/** An element of an annotation has changed its type. */
export class AnnotationTypeMismatchException extends RuntimeException {
  constructor(
    private readonly method: Method | null,
    private readonly found: string,
  ) {
    super(`Incorrectly typed data found for annotation element ${method} (Found data of type ${found})`);
  }

  element(): Method | null {
    return this.method;
  }

  foundType(): string {
    return this.found;
  }
}
