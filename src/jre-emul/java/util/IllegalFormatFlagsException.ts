import { IllegalFormatException } from "./IllegalFormatException.ts";
import { Objects } from "./Objects.ts";

/** A specifier has flags that exclude each other. */
export class IllegalFormatFlagsException extends IllegalFormatException {
  constructor(private readonly flags: string) {
    super();
    Objects.requireNonNull(flags);
  }

  getFlags(): string {
    return this.flags;
  }

  getMessage(): string {
    return `Flags = '${this.flags}'`;
  }
}
