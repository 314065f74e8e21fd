import { Serializable } from "../io/Serializable.ts";

/** The superclass of the boxed numbers. */
export abstract class Number {
  abstract intValue(): int;
  abstract longValue(): long;
  abstract floatValue(): float;
  abstract doubleValue(): double;

  byteValue(): byte {
    return byte(this.intValue());
  }

  shortValue(): short {
    return short(this.intValue());
  }
}
export interface Number extends Serializable {}
