import { Serializable } from "../../io/Serializable.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { Integer } from "../../lang/Integer.ts";
import { DateTimeException } from "../DateTimeException.ts";
import { TemporalField } from "./TemporalField.ts";

/**
 * The values of a field. Its ends may vary, as the last day of a month does.
 * @final
 */
export class ValueRange {
  private constructor(
    private readonly min: long,
    private readonly largestMin: long,
    private readonly smallestMax: long,
    private readonly max: long,
  ) {}

  static of(min: long, max: long): ValueRange {
    if (min > max) throw new IllegalArgumentException("Minimum value must be less than maximum value");
    return new ValueRange(min, min, max, max);
  }

  static of$varying(min: long, smallestMax: long, max: long): ValueRange {
    if (min > smallestMax) throw new IllegalArgumentException("Minimum value must be less than smallest maximum value");
    return ValueRange.of$both(min, min, smallestMax, max);
  }

  static of$both(min: long, largestMin: long, smallestMax: long, max: long): ValueRange {
    if (min > largestMin)
      throw new IllegalArgumentException("Smallest minimum value must be less than largest minimum value");
    if (smallestMax > max)
      throw new IllegalArgumentException("Smallest maximum value must be less than largest maximum value");
    if (largestMin > max)
      throw new IllegalArgumentException("Largest minimum value must be less than largest maximum value");
    if (min > smallestMax)
      throw new IllegalArgumentException("Smallest minimum value must be less than smallest maximum value");
    return new ValueRange(min, largestMin, smallestMax, max);
  }

  isFixed(): boolean {
    return this.min === this.largestMin && this.smallestMax === this.max;
  }

  getMinimum(): long {
    return this.min;
  }

  getLargestMinimum(): long {
    return this.largestMin;
  }

  getSmallestMaximum(): long {
    return this.smallestMax;
  }

  getMaximum(): long {
    return this.max;
  }

  isIntValue(): boolean {
    return this.min >= Integer.MIN_VALUE && this.max <= Integer.MAX_VALUE;
  }

  isValidValue(value: long): boolean {
    return value >= this.min && value <= this.max;
  }

  isValidIntValue(value: long): boolean {
    return this.isIntValue() && this.isValidValue(value);
  }

  checkValidValue(value: long, field: TemporalField | null): long {
    if (!this.isValidValue(value)) throw this.invalid(value, field);
    return value;
  }

  checkValidIntValue(value: long, field: TemporalField | null): int {
    if (!this.isValidIntValue(value)) throw this.invalid(value, field);
    return int(value);
  }

  equals(other: unknown): boolean {
    return other instanceof ValueRange && `${other}` === this.toString();
  }

  hashCode(): int {
    return this.toString().hashCode();
  }

  toString(): string {
    return `${ends(this.min, this.largestMin)} - ${ends(this.smallestMax, this.max)}`;
  }

  private invalid(value: long, field: TemporalField | null): DateTimeException {
    return new DateTimeException(
      `Invalid value ${field === null ? "" : `for ${field} `}(valid values ${this}): ${value}`,
    );
  }
}
export interface ValueRange extends Serializable {}

function ends(low: long, high: long): string {
  return low === high ? `${low}` : `${low}/${high}`;
}
