import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";

/** A text cannot be the name of a charset. */
export class IllegalCharsetNameException extends IllegalArgumentException {
  constructor(private readonly charsetName: string) {
    super(charsetName);
  }

  getCharsetName(): string {
    return this.charsetName;
  }
}
