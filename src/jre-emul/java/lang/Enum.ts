import { identityHash } from "../../gwtc/lang/identity.ts";
import { Type } from "../../gwtc/runtime/Type.ts";
import { ExactKey } from "../../gwtc/util/ExactKey.ts";
import { KeyGroup, TiedKeys } from "../../gwtc/util/KeyGroup.ts";
import { Serializable } from "../io/Serializable.ts";
import { Objects } from "../util/Objects.ts";
import { Class } from "./Class.ts";
import { ClassCastException } from "./ClassCastException.ts";
import { CloneNotSupportedException } from "./CloneNotSupportedException.ts";
import { Comparable } from "./Comparable.ts";
import { IllegalArgumentException } from "./IllegalArgumentException.ts";

/** The superclass of all enums. */
export abstract class Enum<E extends Enum<E>> {
  private constantName!: string;
  private position!: int;
  private hash: int = 0;

  protected new$named(name: string, ordinal: int): void {
    this.constantName = name;
    this.position = ordinal;
  }

  static valueOf$in<T extends Enum<T>>(type: Class<T>, name: string): T {
    const constants = type.getEnumConstants();
    if (constants === null) throw new IllegalArgumentException(`${type.getName()} is not an enum class`);
    Objects.requireNonNull$message(name, "Name is null");
    for (const constant of constants) if (constant.name() === name) return constant;
    throw new IllegalArgumentException(`No enum constant ${type.getCanonicalName()}.${name}`);
  }

  /** @final */
  name(): string {
    return this.constantName;
  }

  /** @final */
  ordinal(): int {
    return this.position;
  }

  /** @final */
  getDeclaringClass(): Class<E> {
    return Class.forType(this._declaringType()) as Class<E>;
  }

  /** A constant with a body is an instance of an anonymous subclass. */
  _declaringType(): Type {
    const type = Type.of(this);
    return (type.flags() & 16) !== 0 ? type.superclass()! : type;
  }

  _placeIn(group: KeyGroup<Object, Object>): TiedKeys<Object, Object> | null {
    return null;
  }

  /** @final */
  compareTo(other: E): int {
    const ordinal = other.ordinal();
    if (Type.of(this) !== Type.of(other) && this._declaringType() !== other._declaringType())
      throw new ClassCastException();
    return this.position - ordinal;
  }

  /** @final */
  equals(other: unknown): boolean {
    return this === other;
  }

  /** @final */
  hashCode(): int {
    if (this.hash === 0) this.hash = identityHash(this);
    return this.hash;
  }

  toString(): string {
    return this.constantName;
  }

  /** @final @throws CloneNotSupportedException */
  protected clone(): unknown {
    throw new CloneNotSupportedException();
  }
}
export interface Enum<E extends Enum<E>> extends Comparable<E>, Serializable, ExactKey {}
