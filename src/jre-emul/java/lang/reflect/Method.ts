import { elementValue } from "../../../gwtc/reflect/annotations.ts";
import { typeOf, variablesOf } from "../../../gwtc/reflect/generic-types.ts";
import { Json } from "../../../gwtc/reflect/Json.ts";
import { Linked } from "../../../gwtc/reflect/Linked.ts";
import { Objects } from "../../util/Objects.ts";
import { Class } from "../Class.ts";
import { IllegalArgumentException } from "../IllegalArgumentException.ts";
import { Executable } from "./Executable.ts";
import { Modifier } from "./Modifier.ts";
import { Type } from "./Type.ts";
import { TypeVariable } from "./TypeVariable.ts";

/**
 * A method of a class.
 * @final
 */
export class Method extends Executable {
  /** @internal */
  constructor(owner: Class<unknown>, record: Json) {
    super(owner, record);
  }

  getDeclaringClass(): Class<unknown> {
    return this._owner;
  }

  getName(): string {
    return this._record.text("name");
  }

  getTypeParameters(): TypeVariable<Method>[] {
    return variablesOf(this._record.list("variables"), this) as unknown as TypeVariable<Method>[];
  }

  getReturnType(): Class<unknown> {
    return Linked.type(this._record.number("type"))!;
  }

  getGenericReturnType(): Type {
    return typeOf(this._record.list(this._record.has("generic") ? "generic" : "type"), this);
  }

  isBridge(): boolean {
    return (this.getModifiers() & 0x40) !== 0;
  }

  isDefault(): boolean {
    return this._isDefault();
  }

  getDefaultValue(): unknown {
    return this._record.has("default") ? elementValue(this._record.list("default"), this.getReturnType()) : null;
  }

  /** @throws IllegalAccessException, InvocationTargetException */
  invoke(receiver: unknown, ...args: unknown[]): unknown {
    if (Modifier.isStatic(this.getModifiers())) return this._call(null, args);
    if (this._owner.isInstance(Objects.requireNonNull(receiver))) return this._call(receiver, args);
    throw new IllegalArgumentException(
      `object of type ${receiver!.getClass().getName()} is not an instance of ${this._owner.getName()}`,
    );
  }

  _hasSignatureOf(other: Method): boolean {
    return (
      this.getName().equals(other.getName()) &&
      this.getReturnType() === other.getReturnType() &&
      this._takes(other.getParameterTypes())
    );
  }

  hashCode(): int {
    return this._owner.getName().hashCode() ^ this.getName().hashCode();
  }

  toString(): string {
    return this._describe(
      `${this.getReturnType().getTypeName()} ${this._owner.getTypeName()}.${this.getName()}`,
      false,
    );
  }

  toGenericString(): string {
    return this._describe(
      `${this.getGenericReturnType().getTypeName()} ${this._owner.getTypeName()}.${this.getName()}`,
      true,
    );
  }
}
