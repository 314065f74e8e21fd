import { isNoInteger } from "../../gwtc/lang/boxes.ts";
import { Class } from "./Class.ts";
import { Comparable } from "./Comparable.ts";
import { Integer } from "./Integer.ts";
import { Number } from "./Number.ts";
import { NumberFormatException } from "./NumberFormatException.ts";

const cache: (Byte | null)[] = newArray<Byte>(256);

/**
 * A boxed `byte`.
 * @final
 */
export class Byte extends Number {
  static readonly MIN_VALUE: byte = -128;
  static readonly MAX_VALUE: byte = 127;
  static readonly SIZE: int = 8;
  static readonly BYTES: int = 1;
  static readonly TYPE: Class<Byte> = classOf<byte>() as Class<unknown> as Class<Byte>;

  constructor(private readonly value: byte) {
    super();
  }

  new$text(text: string): void {
    thisConstructor(Byte.parseByte(text));
  }

  static valueOf(value: byte): Byte {
    if (intrinsic<boolean>("gwtSemantics") && isNoInteger(value)) return new Byte(value);
    const box = cache[value + 128];
    return box !== null ? box : (cache[value + 128] = new Byte(value));
  }

  static valueOf$text(text: string, radix: int = 10): Byte {
    return Byte.valueOf(Byte.parseByte(text, radix));
  }

  static parseByte(text: string, radix: int = 10): byte {
    const value = Integer.parseInt(text, radix);
    if (value !== byte(value)) throw new NumberFormatException(`Value out of range. Value:"${text}" Radix:${radix}`);
    return byte(value);
  }

  static decode(text: string): Byte {
    const value = Integer.decode(text).intValue();
    if (value !== byte(value)) throw new NumberFormatException(`Value ${value} out of range from input ${text}`);
    return Byte.valueOf(byte(value));
  }

  static toString$of(value: byte): string {
    return `${value}`;
  }

  static hashCode$of(value: byte): int {
    return value;
  }

  static compare(a: byte, b: byte): int {
    return a - b;
  }

  static compareUnsigned(a: byte, b: byte): int {
    return (a & 0xff) - (b & 0xff);
  }

  static toUnsignedInt(value: byte): int {
    return value & 0xff;
  }

  static toUnsignedLong(value: byte): long {
    return long(value & 0xff);
  }

  byteValue(): byte {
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

  compareTo(other: Byte): int {
    return this.value - other.value;
  }

  equals(other: unknown): boolean {
    return other instanceof Byte && (other as Byte).value === this.value;
  }

  hashCode(): int {
    return this.value;
  }

  toString(): string {
    return `${this.value}`;
  }
}
export interface Byte extends Comparable<Byte> {}
