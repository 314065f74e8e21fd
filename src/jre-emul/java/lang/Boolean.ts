import { Serializable } from "../io/Serializable.ts";
import { Class } from "./Class.ts";
import { Comparable } from "./Comparable.ts";
import { System } from "./System.ts";

/**
 * A boxed `boolean`, which is a JavaScript boolean.
 * @final
 */
export class Boolean {
  static readonly TRUE: Boolean = pure<Boolean>`true`;
  static readonly FALSE: Boolean = pure<Boolean>`false`;
  static readonly TYPE: Class<Boolean> = classOf<boolean>() as Class<unknown> as Class<Boolean>;

  static new$of(value: boolean): Boolean {
    return Boolean.valueOf(value);
  }

  static new$text(text: string | null): Boolean {
    return Boolean.valueOf$text(text);
  }

  static valueOf(value: boolean): Boolean {
    return pure<Boolean>`${value}`;
  }

  static valueOf$text(text: string | null): Boolean {
    return Boolean.valueOf(Boolean.parseBoolean(text));
  }

  static parseBoolean(text: string | null): boolean {
    return pure<boolean>`/^true$/i.test(${text})`;
  }

  static getBoolean(key: string | null): boolean {
    return key !== null && !key.isEmpty() && Boolean.parseBoolean(System.getProperty(key));
  }

  static toString$of(value: boolean): string {
    return `${value}`;
  }

  static hashCode$of(value: boolean): int {
    return value ? 1231 : 1237;
  }

  static compare(a: boolean, b: boolean): int {
    return (a ? 1 : 0) - (b ? 1 : 0);
  }

  static logicalAnd(a: boolean, b: boolean): boolean {
    return a && b;
  }

  static logicalOr(a: boolean, b: boolean): boolean {
    return a || b;
  }

  static logicalXor(a: boolean, b: boolean): boolean {
    return a !== b;
  }

  booleanValue(): boolean {
    return pure<boolean>`${this}`;
  }

  compareTo(other: Boolean): int {
    return Boolean.compare(this.booleanValue(), other.booleanValue());
  }

  equals(other: unknown): boolean {
    return pure<boolean>`${this} === ${other}`;
  }

  hashCode(): int {
    return Boolean.hashCode$of(this.booleanValue());
  }

  toString(): string {
    return `${this.booleanValue()}`;
  }
}
export interface Boolean extends Serializable, Comparable<Boolean> {}
