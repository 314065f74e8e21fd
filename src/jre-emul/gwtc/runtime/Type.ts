/**
 * The back end's descriptor of a class, an array type or a primitive type.
 * @overlay
 */
export class Type {
  static of(value: unknown): Type {
    return intrinsic<Type>("typeOf", value);
  }

  name(): string {
    return intrinsic<string>("typeName", this);
  }

  simpleName(): string {
    return intrinsic<string>("typeSimpleName", this);
  }

  /** The canonical name of a member class, if it has a `$`. Any other follows from the binary name. */
  nameWithDollar(): string | null {
    return intrinsic<string>("typeNameWithDollar", this);
  }

  superclass(): Type | null {
    return intrinsic<Type>("typeSuperclass", this);
  }

  component(): Type | null {
    return intrinsic<Type>("typeComponent", this);
  }

  flags(): int {
    return intrinsic<int>("typeFlags", this);
  }

  isPrimitive(): boolean {
    return (this.flags() & 2) !== 0;
  }

  enumValues(): unknown[] | null {
    return intrinsic<unknown[]>("typeEnumValues", this);
  }

  accepts(other: Type): boolean {
    return intrinsic<boolean>("typeIsAssignable", this, other);
  }

  newArray(length: int): unknown {
    return intrinsic<unknown>("newArrayOf", this, length);
  }
}
