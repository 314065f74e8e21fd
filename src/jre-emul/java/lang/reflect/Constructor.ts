import { variablesOf } from "../../../gwtc/reflect/generic-types.ts";
import { Json } from "../../../gwtc/reflect/Json.ts";
import { Class } from "../Class.ts";
import { IllegalArgumentException } from "../IllegalArgumentException.ts";
import { InstantiationException } from "../InstantiationException.ts";
import { Executable } from "./Executable.ts";
import { Modifier } from "./Modifier.ts";
import { TypeVariable } from "./TypeVariable.ts";

/**
 * A constructor of a class.
 * @final
 */
export class Constructor<T> extends Executable {
  /** @internal */
  constructor(owner: Class<T>, record: Json) {
    super(owner, record);
  }

  getDeclaringClass(): Class<T> {
    return this._owner as Class<T>;
  }

  getName(): string {
    return this._owner.getName();
  }

  getTypeParameters(): TypeVariable<Constructor<T>>[] {
    return variablesOf(this._record.list("variables"), this) as unknown as TypeVariable<Constructor<T>>[];
  }

  /** @throws InstantiationException, IllegalAccessException, InvocationTargetException */
  newInstance(...args: unknown[]): T {
    if (this._owner.isEnum()) throw new IllegalArgumentException("Cannot reflectively create enum objects");
    if (Modifier.isAbstract(this._owner.getModifiers())) throw new InstantiationException();
    return this._call(null, args) as T;
  }

  hashCode(): int {
    return this.getName().hashCode();
  }

  toString(): string {
    return this._describe(this.getName(), false);
  }

  toGenericString(): string {
    return this._describe(this.getName(), true);
  }
}
