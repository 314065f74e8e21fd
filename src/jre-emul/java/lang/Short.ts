import { isNoInteger } from "../../gwtc/lang/boxes.ts";
import { Class } from "./Class.ts";
import { Comparable } from "./Comparable.ts";
import { Integer } from "./Integer.ts";
import { Number } from "./Number.ts";
import { NumberFormatException } from "./NumberFormatException.ts";

const cache: (Short | null)[] = newArray<Short>(256);

/**
 * A boxed `short`.
 * @final
 */
export class Short extends Number {
  static readonly MIN_VALUE: short = -32768;
  static readonly MAX_VALUE: short = 32767;
  static readonly SIZE: int = 16;
  static readonly BYTES: int = 2;
  static readonly TYPE: Class<Short> = classOf<short>() as Class<unknown> as Class<Short>;

  constructor(private readonly value: short) {
    super();
  }

  new$text(text: string): void {
    thisConstructor(Short.parseShort(text));
  }

  static valueOf(value: short): Short {
    if (intrinsic<boolean>("gwtSemantics") && isNoInteger(value)) return new Short(value);
    if (value < -128 || value > 127) return new Short(value);
    const box = cache[value + 128];
    return box !== null ? box : (cache[value + 128] = new Short(value));
  }

  static valueOf$text(text: string, radix: int = 10): Short {
    return Short.valueOf(Short.parseShort(text, radix));
  }

  static parseShort(text: string, radix: int = 10): short {
    const value = Integer.parseInt(text, radix);
    if (value !== short(value)) throw new NumberFormatException(`Value out of range. Value:"${text}" Radix:${radix}`);
    return short(value);
  }

  static decode(text: string): Short {
    const value = Integer.decode(text).intValue();
    if (value !== short(value)) throw new NumberFormatException(`Value ${value} out of range from input ${text}`);
    return Short.valueOf(short(value));
  }

  static toString$of(value: short): string {
    return `${value}`;
  }

  static hashCode$of(value: short): int {
    return value;
  }

  static compare(a: short, b: short): int {
    return a - b;
  }

  static compareUnsigned(a: short, b: short): int {
    return (a & 0xffff) - (b & 0xffff);
  }

  static toUnsignedInt(value: short): int {
    return value & 0xffff;
  }

  static toUnsignedLong(value: short): long {
    return long(value & 0xffff);
  }

  static reverseBytes(value: short): short {
    return short((value << 8) | ((value >> 8) & 0xff));
  }

  shortValue(): short {
    return this.value;
  }

  intValue(): int {
    return this.value;
  }

  longValue(): long {
    return long(this.value);
  }

  floatValue(): float {
    return this.value;
  }

  doubleValue(): double {
    return this.value;
  }

  compareTo(other: Short): int {
    return this.value - other.value;
  }

  equals(other: unknown): boolean {
    return other instanceof Short && (other as Short).value === this.value;
  }

  hashCode(): int {
    return this.value;
  }

  toString(): string {
    return `${this.value}`;
  }
}
export interface Short extends Comparable<Short> {}
