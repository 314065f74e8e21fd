import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";

/** No charset has that name. */
export class UnsupportedCharsetException extends IllegalArgumentException {
  constructor(private readonly charsetName: string) {
    super(charsetName);
  }

  getCharsetName(): string {
    return this.charsetName;
  }
}
