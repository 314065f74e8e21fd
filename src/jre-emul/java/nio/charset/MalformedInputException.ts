import { CharacterCodingException } from "./CharacterCodingException.ts";

/** Input is not valid in its encoding. */
export class MalformedInputException extends CharacterCodingException {
  constructor(private readonly inputLength: int) {
    super();
  }

  getInputLength(): int {
    return this.inputLength;
  }

  getMessage(): string {
    return `Input length = ${this.inputLength}`;
  }
}
