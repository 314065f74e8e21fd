import { CharacterCodingException } from "./CharacterCodingException.ts";

/** Valid input has no counterpart in the target. */
export class UnmappableCharacterException extends CharacterCodingException {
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
