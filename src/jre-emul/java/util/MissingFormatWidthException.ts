import { IllegalFormatException } from "./IllegalFormatException.ts";
import { Objects } from "./Objects.ts";

/** A specifier has a flag that needs a width. */
export class MissingFormatWidthException extends IllegalFormatException {
  constructor(private readonly specifier: string) {
    super();
    Objects.requireNonNull(specifier);
  }

  getFormatSpecifier(): string {
    return this.specifier;
  }

  getMessage(): string {
    return this.specifier;
  }
}
