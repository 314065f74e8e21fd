import { fits, widened } from "../../../gwtc/reflect/Access.ts";
import { annotationsOf } from "../../../gwtc/reflect/annotations.ts";
import { typeOf } from "../../../gwtc/reflect/generic-types.ts";
import type { Json } from "../../../gwtc/reflect/Json.ts";
import { Linked } from "../../../gwtc/reflect/Linked.ts";
import { wordsOf } from "../../../gwtc/reflect/Members.ts";
import { Objects } from "../../util/Objects.ts";
import type { Annotation } from "../annotation/Annotation.ts";
import { Boolean } from "../Boolean.ts";
import { Byte } from "../Byte.ts";
import { Character } from "../Character.ts";
import type { Class } from "../Class.ts";
import { Double } from "../Double.ts";
import { Float } from "../Float.ts";
import { IllegalAccessException } from "../IllegalAccessException.ts";
import { IllegalArgumentException } from "../IllegalArgumentException.ts";
import { Integer } from "../Integer.ts";
import { Long } from "../Long.ts";
import { Short } from "../Short.ts";
import { AccessibleObject } from "./AccessibleObject.ts";
import type { Member } from "./Member.ts";
import { Modifier } from "./Modifier.ts";
import type { Type } from "./Type.ts";

/**
 * A field of a class.
 * @final
 */
export class Field extends AccessibleObject {
  private type: Class<unknown> | null = null;

  /** @internal */
  constructor(
    private readonly owner: Class<unknown>,
    private readonly record: Json,
  ) {
    super();
  }

  _isClosed(): boolean {
    return !this.record.has("id");
  }

  getDeclaringClass(): Class<unknown> {
    return this.owner;
  }

  getName(): string {
    return this.record.text("name");
  }

  getModifiers(): int {
    return this.record.number("modifiers");
  }

  isEnumConstant(): boolean {
    return (this.getModifiers() & 0x4000) !== 0;
  }

  isSynthetic(): boolean {
    return false;
  }

  getType(): Class<unknown> {
    if (this.type === null) this.type = Linked.type(this.record.number("type"));
    return this.type!;
  }

  getGenericType(): Type {
    return typeOf(this.record.list(this.record.has("generic") ? "generic" : "type"), null);
  }

  getDeclaredAnnotations(): Annotation[] {
    return annotationsOf(this.record.list("annotations"));
  }

  /** @throws IllegalAccessException */
  get(receiver: unknown): unknown {
    this.checkReceiver(receiver);
    return Linked.get(this.record.number("id"), receiver);
  }

  /** @throws IllegalAccessException */
  set(receiver: unknown, value: unknown): void {
    this.checkReceiver(receiver);
    const isFixed = Modifier.isStatic(this.getModifiers()) || this.owner.isRecord() || !this.isAccessible();
    if (Modifier.isFinal(this.getModifiers()) && isFixed) throw new IllegalAccessException(this.refusal(value));
    if (!fits(value, this.getType())) throw new IllegalArgumentException(this.refusal(value));
    Linked.set(this.record.number("id"), receiver, widened(value, this.getType()));
  }

  /** @throws IllegalAccessException */
  getBoolean(receiver: unknown): boolean {
    return (this.getAs(receiver, classOf<boolean>()) as Boolean).booleanValue();
  }

  /** @throws IllegalAccessException */
  setBoolean(receiver: unknown, value: boolean): void {
    this.setPrimitive(receiver, Boolean.valueOf(value));
  }

  /** @throws IllegalAccessException */
  getByte(receiver: unknown): byte {
    return (this.getAs(receiver, classOf<byte>()) as Byte).byteValue();
  }

  /** @throws IllegalAccessException */
  setByte(receiver: unknown, value: byte): void {
    this.setPrimitive(receiver, Byte.valueOf(value));
  }

  /** @throws IllegalAccessException */
  getChar(receiver: unknown): char {
    return (this.getAs(receiver, classOf<char>()) as Character).charValue();
  }

  /** @throws IllegalAccessException */
  setChar(receiver: unknown, value: char): void {
    this.setPrimitive(receiver, Character.valueOf(value));
  }

  /** @throws IllegalAccessException */
  getShort(receiver: unknown): short {
    return (this.getAs(receiver, classOf<short>()) as Short).shortValue();
  }

  /** @throws IllegalAccessException */
  setShort(receiver: unknown, value: short): void {
    this.setPrimitive(receiver, Short.valueOf(value));
  }

  /** @throws IllegalAccessException */
  getInt(receiver: unknown): int {
    return (this.getAs(receiver, classOf<int>()) as Integer).intValue();
  }

  /** @throws IllegalAccessException */
  setInt(receiver: unknown, value: int): void {
    this.setPrimitive(receiver, Integer.valueOf(value));
  }

  /** @throws IllegalAccessException */
  getLong(receiver: unknown): long {
    return (this.getAs(receiver, classOf<long>()) as Long).longValue();
  }

  /** @throws IllegalAccessException */
  setLong(receiver: unknown, value: long): void {
    this.setPrimitive(receiver, Long.valueOf(value));
  }

  /** @throws IllegalAccessException */
  getFloat(receiver: unknown): float {
    return (this.getAs(receiver, classOf<float>()) as Float).floatValue();
  }

  /** @throws IllegalAccessException */
  setFloat(receiver: unknown, value: float): void {
    this.setPrimitive(receiver, Float.valueOf(value));
  }

  /** @throws IllegalAccessException */
  getDouble(receiver: unknown): double {
    return (this.getAs(receiver, classOf<double>()) as Double).doubleValue();
  }

  /** @throws IllegalAccessException */
  setDouble(receiver: unknown, value: double): void {
    this.setPrimitive(receiver, Double.valueOf(value));
  }

  /** @throws IllegalAccessException */
  private getAs(receiver: unknown, type: Class<unknown>): unknown {
    const value = this.get(receiver);
    if (this.getType().isPrimitive() && fits(value, type)) return widened(value, type);
    const field = `${this.getType().getName()} field "${this.owner.getName()}.${this.getName()}"`;
    throw new IllegalArgumentException(`Attempt to get ${field} with illegal data type conversion to ${type}`);
  }

  /** @throws IllegalAccessException */
  private setPrimitive(receiver: unknown, value: unknown): void {
    if (!this.getType().isPrimitive()) throw new IllegalArgumentException(this.refusal(value));
    this.set(receiver, value);
  }

  private checkReceiver(receiver: unknown): void {
    if (!Modifier.isStatic(this.getModifiers()) && !this.owner.isInstance(Objects.requireNonNull(receiver)))
      throw new IllegalArgumentException(this.refusal(receiver));
  }

  private refusal(value: unknown): string {
    const words = wordsOf(this.getModifiers() & (Modifier.STATIC | Modifier.FINAL));
    const what = value === null ? "null value" : value!.getClass().getName();
    return `Can not set ${words}${this.getType().getName()} field ${this.owner.getName()}.${this.getName()} to ${what}`;
  }

  equals(other: unknown): boolean {
    return other instanceof Field && (other as Field).record === this.record;
  }

  hashCode(): int {
    return this.owner.getName().hashCode() ^ this.getName().hashCode();
  }

  toString(): string {
    return this.describe(this.getType());
  }

  toGenericString(): string {
    return this.describe(this.getGenericType());
  }

  private describe(type: Type): string {
    return `${wordsOf(this.getModifiers())}${type.getTypeName()} ${this.owner.getTypeName()}.${this.getName()}`;
  }
}
export interface Field extends Member {}
