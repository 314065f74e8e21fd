/** Asks a format where one field of its text is. */
export class FieldPosition {
  private beginIndex: int = 0;
  private endIndex: int = 0;

  constructor(private readonly field: int) {}

  getField(): int {
    return this.field;
  }

  getBeginIndex(): int {
    return this.beginIndex;
  }

  setBeginIndex(value: int): void {
    this.beginIndex = value;
  }

  getEndIndex(): int {
    return this.endIndex;
  }

  setEndIndex(value: int): void {
    this.endIndex = value;
  }

  /** Only the first of several counts. */
  _note(field: int, begin: int, end: int): void {
    if (field !== this.field || this.endIndex > 0) return;
    this.beginIndex = begin;
    this.endIndex = end;
  }

  _clear(): void {
    this.beginIndex = 0;
    this.endIndex = 0;
  }

  equals(other: unknown): boolean {
    if (!(other instanceof FieldPosition)) return false;
    const that = other as FieldPosition;
    return that.field === this.field && that.beginIndex === this.beginIndex && that.endIndex === this.endIndex;
  }

  hashCode(): int {
    return (this.field << 24) | (this.beginIndex << 16) | this.endIndex;
  }
}
