/** The superclass of all records. */
export abstract class Record {
  protected constructor() {}

  abstract equals(other: unknown): boolean;
  abstract hashCode(): int;
  abstract toString(): string;
}
