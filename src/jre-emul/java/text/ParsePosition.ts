/** Where parsing goes on, and where it has failed. */
export class ParsePosition {
  private errorIndex: int = -1;

  constructor(private index: int) {}

  getIndex(): int {
    return this.index;
  }

  setIndex(value: int): void {
    this.index = value;
  }

  getErrorIndex(): int {
    return this.errorIndex;
  }

  setErrorIndex(value: int): void {
    this.errorIndex = value;
  }

  equals(other: unknown): boolean {
    return (
      other instanceof ParsePosition &&
      (other as ParsePosition).index === this.index &&
      (other as ParsePosition).errorIndex === this.errorIndex
    );
  }

  hashCode(): int {
    return (this.errorIndex << 16) | this.index;
  }

  toString(): string {
    return `${this.getClass().getName()}[index=${this.index},errorIndex=${this.errorIndex}]`;
  }
}
