import { Integer } from "../lang/Integer.ts";
import { IllegalFormatException } from "./IllegalFormatException.ts";

/** The argument of a character conversion is not in Unicode. */
export class IllegalFormatCodePointException extends IllegalFormatException {
  constructor(private readonly codePoint: int) {
    super();
  }

  getCodePoint(): int {
    return this.codePoint;
  }

  getMessage(): string {
    return `Code point = 0x${Integer.toHexString(this.codePoint)}`;
  }
}
