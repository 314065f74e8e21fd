/** Makes the objects of `java.lang.reflect` for the generic types of the tables. */

import { Annotation } from "../../java/lang/annotation/Annotation.ts";
import { Class } from "../../java/lang/Class.ts";
import { GenericArrayType } from "../../java/lang/reflect/GenericArrayType.ts";
import { GenericDeclaration } from "../../java/lang/reflect/GenericDeclaration.ts";
import { ParameterizedType } from "../../java/lang/reflect/ParameterizedType.ts";
import { Type } from "../../java/lang/reflect/Type.ts";
import { TypeVariable } from "../../java/lang/reflect/TypeVariable.ts";
import { WildcardType } from "../../java/lang/reflect/WildcardType.ts";
import { UnsupportedOperationException } from "../../java/lang/UnsupportedOperationException.ts";
import { Arrays } from "../../java/util/Arrays.ts";
import { Objects } from "../../java/util/Objects.ts";
import { JsArray } from "../js/JsArray.ts";
import { Json } from "./Json.ts";
import { Linked } from "./Linked.ts";

/** `member` declares the variables that name no class. */
export function typeOf(record: Json, member: GenericDeclaration | null): Type {
  if (record.isNumber()) return Linked.type(record.asNumber())!;
  if (record.has("raw")) {
    const owner = record.find("owner");
    return new Parameterized(
      Linked.type(record.number("raw"))!,
      owner === null ? null : typeOf(owner, member),
      typesOf(record.list("args"), member),
    );
  }
  if (record.has("component")) return new GenericArray(typeOf(record.list("component"), member));
  if (!record.has("variable"))
    return new Wildcard(typesOf(record.list("upper"), member), typesOf(record.list("lower"), member));
  const declaration: GenericDeclaration | null = record.has("of") ? Linked.type(record.number("of")) : member;
  if (declaration !== null && !record.has("bounds"))
    for (const each of declaration.getTypeParameters()) if (each.getName().equals(record.text("variable"))) return each;
  return new Variable(record, null);
}

export function typesOf(records: Json, member: GenericDeclaration | null): Type[] {
  const types = newArray<Type>(records.length());
  for (let i = 0; i < types.length; i++) types[i] = typeOf(records.at(i), member);
  return types;
}

export function variablesOf(records: Json, declaration: GenericDeclaration): TypeVariable<GenericDeclaration>[] {
  const variables = newArray<TypeVariable<GenericDeclaration>>(records.length());
  for (let i = 0; i < variables.length; i++) variables[i] = new Variable(records.at(i), declaration);
  return variables;
}

export function typeNames(types: Type[], separator: string): string {
  const names = JsArray.create<string>();
  for (const type of types) names.push(type.getTypeName());
  return names.join(separator);
}

/** With their bounds, as a declaration has them. Empty if there are none. */
export function describeVariables(variables: TypeVariable<Any<GenericDeclaration>>[]): string {
  const texts = JsArray.create<string>();
  for (const variable of variables) {
    const bounds = typeNames(variable.getBounds(), " & ");
    texts.push(bounds.equals("java.lang.Object") ? variable.getName() : `${variable.getName()} extends ${bounds}`);
  }
  return variables.length === 0 ? "" : `<${texts.join(",")}>`;
}

class Parameterized {
  constructor(
    private readonly raw: Class<unknown>,
    private readonly owner: Type | null,
    private readonly args: Type[],
  ) {}

  getActualTypeArguments(): Type[] {
    return this.args.clone();
  }

  getRawType(): Type {
    return this.raw;
  }

  getOwnerType(): Type | null {
    return this.owner;
  }

  equals(other: unknown): boolean {
    if (!is<ParameterizedType>(other)) return false;
    const that = other as ParameterizedType;
    return (
      this.raw.equals(that.getRawType()) &&
      Objects.equals$of(this.owner, that.getOwnerType()) &&
      Arrays.equals$of(this.args, that.getActualTypeArguments())
    );
  }

  /** Libraries have types of their own, which count on the JDK's formula. */
  hashCode(): int {
    return Arrays.hashCode$of(this.args) ^ Objects.hashCode$of(this.owner) ^ this.raw.hashCode();
  }

  toString(): string {
    const name = this.owner === null ? this.raw.getName() : `${this.owner.getTypeName()}$${this.raw.getSimpleName()}`;
    return this.args.length === 0 ? name : `${name}<${typeNames(this.args, ", ")}>`;
  }
}
interface Parameterized extends ParameterizedType {}

class GenericArray {
  constructor(private readonly component: Type) {}

  getGenericComponentType(): Type {
    return this.component;
  }

  equals(other: unknown): boolean {
    return is<GenericArrayType>(other) && this.component.equals((other as GenericArrayType).getGenericComponentType());
  }

  hashCode(): int {
    return this.component.hashCode();
  }

  toString(): string {
    return `${this.component.getTypeName()}[]`;
  }
}
interface GenericArray extends GenericArrayType {}

class Wildcard {
  constructor(
    private readonly upper: Type[],
    private readonly lower: Type[],
  ) {}

  getUpperBounds(): Type[] {
    return this.upper.length > 0 ? this.upper.clone() : ([classOf<Object>()] as Type[]);
  }

  getLowerBounds(): Type[] {
    return this.lower.clone();
  }

  equals(other: unknown): boolean {
    if (!is<WildcardType>(other)) return false;
    const that = other as WildcardType;
    return (
      Arrays.equals$of(this.lower, that.getLowerBounds()) &&
      Arrays.equals$of(this.getUpperBounds(), that.getUpperBounds())
    );
  }

  hashCode(): int {
    return Arrays.hashCode$of(this.lower) ^ Arrays.hashCode$of(this.getUpperBounds());
  }

  toString(): string {
    if (this.lower.length > 0) return `? super ${this.lower[0].getTypeName()}`;
    const bound = this.getUpperBounds()[0];
    return bound.equals(classOf<Object>()) ? "?" : `? extends ${bound.getTypeName()}`;
  }
}
interface Wildcard extends WildcardType {}

/** Without a declaration, it is that of a method around a local class. */
class Variable {
  constructor(
    private readonly record: Json,
    private readonly declaration: GenericDeclaration | null,
  ) {}

  getName(): string {
    return this.record.text("variable");
  }

  getBounds(): Type[] {
    return typesOf(this.record.list("bounds"), this.declaration);
  }

  getGenericDeclaration(): GenericDeclaration {
    if (this.declaration === null)
      throw new UnsupportedOperationException(`gwtc does not know the method that declares ${this.getName()}`);
    return this.declaration;
  }

  getDeclaredAnnotations(): Annotation[] {
    throw new UnsupportedOperationException("gwtc does not keep the annotations of types");
  }

  equals(other: unknown): boolean {
    if (!(other instanceof Variable)) return false;
    const that = other as Variable;
    return this.getName().equals(that.getName()) && Objects.equals$of(this.declaration, that.declaration);
  }

  hashCode(): int {
    return Objects.hashCode$of(this.declaration) ^ this.getName().hashCode();
  }

  toString(): string {
    return this.getName();
  }
}
interface Variable extends TypeVariable<GenericDeclaration> {}
