import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";

/** A regular expression is malformed, or uses something that is not supported. */
export class PatternSyntaxException extends IllegalArgumentException {
  constructor(
    private readonly description: string,
    private readonly pattern: string,
    private readonly index: int,
  ) {
    super();
  }

  getDescription(): string {
    return this.description;
  }

  getPattern(): string {
    return this.pattern;
  }

  getIndex(): int {
    return this.index;
  }

  getMessage(): string {
    const head = `${this.description}${this.index >= 0 ? ` near index ${this.index}` : ""}\n${this.pattern}`;
    if (this.index < 0 || this.pattern === null || this.index >= this.pattern.length()) return head;
    return `${head}\n${pure<string>`${this.pattern}.slice(0, ${this.index}).replace(/[^\t]/g, " ")`}^`;
  }
}
