import { Exception } from "../lang/Exception.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Objects } from "../util/Objects.ts";

/** A text is no URI. */
export class URISyntaxException extends Exception {
  constructor(
    private readonly input: string,
    reason: string,
    private readonly index: int = -1,
  ) {
    super(Objects.requireNonNull(reason));
    Objects.requireNonNull(input);
    if (index < -1) throw new IllegalArgumentException();
  }

  getInput(): string {
    return this.input;
  }

  getReason(): string {
    return super.getMessage()!;
  }

  getIndex(): int {
    return this.index;
  }

  getMessage(): string {
    return `${this.getReason()}${this.index < 0 ? "" : ` at index ${this.index}`}: ${this.input}`;
  }
}
