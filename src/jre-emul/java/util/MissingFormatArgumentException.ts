import { IllegalFormatException } from "./IllegalFormatException.ts";
import { Objects } from "./Objects.ts";

/** A specifier has no argument. */
export class MissingFormatArgumentException extends IllegalFormatException {
  constructor(private readonly specifier: string) {
    super();
    Objects.requireNonNull(specifier);
  }

  getFormatSpecifier(): string {
    return this.specifier;
  }

  getMessage(): string {
    return `Format specifier '${this.specifier}'`;
  }
}
