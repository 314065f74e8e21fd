import { fits, widened } from "../../../gwtc/reflect/Access.ts";
import { annotationsOf } from "../../../gwtc/reflect/annotations.ts";
import { describeVariables, typeNames, typesOf } from "../../../gwtc/reflect/generic-types.ts";
import { Json } from "../../../gwtc/reflect/Json.ts";
import { Linked } from "../../../gwtc/reflect/Linked.ts";
import { classesOf, Members, wordsOf } from "../../../gwtc/reflect/Members.ts";
import { Arrays } from "../../util/Arrays.ts";
import { Annotation } from "../annotation/Annotation.ts";
import { Class } from "../Class.ts";
import { IllegalArgumentException } from "../IllegalArgumentException.ts";
import { Throwable } from "../Throwable.ts";
import { UnsupportedOperationException } from "../UnsupportedOperationException.ts";
import { AccessibleObject } from "./AccessibleObject.ts";
import { GenericDeclaration } from "./GenericDeclaration.ts";
import { InvocationTargetException } from "./InvocationTargetException.ts";
import { Member } from "./Member.ts";
import { Modifier } from "./Modifier.ts";
import { Parameter } from "./Parameter.ts";
import { Type } from "./Type.ts";
import { TypeVariable } from "./TypeVariable.ts";

/** What methods and constructors have in common. */
export abstract class Executable extends AccessibleObject {
  /** @internal */
  constructor(
    readonly _owner: Class<unknown>,
    readonly _record: Json,
  ) {
    super();
  }

  abstract getDeclaringClass(): Class<unknown>;

  abstract getName(): string;

  abstract getTypeParameters(): TypeVariable<Any<GenericDeclaration>>[];

  abstract toGenericString(): string;

  getModifiers(): int {
    return this._record.number("modifiers");
  }

  isVarArgs(): boolean {
    return (this.getModifiers() & 0x80) !== 0;
  }

  isSynthetic(): boolean {
    return (this.getModifiers() & 0x1000) !== 0;
  }

  getParameterCount(): int {
    return this._record.list("parameters").length();
  }

  getParameterTypes(): Class<unknown>[] {
    return classesOf(this._record.list("parameters"));
  }

  getGenericParameterTypes(): Type[] {
    return this.genericTypes("genericParameters", "parameters");
  }

  getExceptionTypes(): Class<unknown>[] {
    return classesOf(this._record.list("throws"));
  }

  getGenericExceptionTypes(): Type[] {
    return this.genericTypes("genericThrows", "throws");
  }

  private genericTypes(key: string, erased: string): Type[] {
    return typesOf(this._record.list(this._record.has(key) ? key : erased), this);
  }

  getParameters(): Parameter[] {
    const parameters = newArray<Parameter>(this.getParameterCount());
    for (let i = 0; i < parameters.length; i++) parameters[i] = new Parameter(this, i);
    return parameters;
  }

  getDeclaredAnnotations(): Annotation[] {
    return annotationsOf(this._record.list("annotations"));
  }

  getParameterAnnotations(): Annotation[][] {
    const lists = this._record.list("parameterAnnotations");
    const all = newArray<Annotation[]>(this.getParameterCount());
    for (let i = 0; i < all.length; i++)
      all[i] = i < lists.length() ? annotationsOf(lists.at(i)) : newArray<Annotation>(0);
    return all;
  }

  _takes(types: Class<unknown>[]): boolean {
    return this.getParameterCount() === types.length && Arrays.equals$of(this.getParameterTypes(), types);
  }

  /** @throws InvocationTargetException */
  _call(receiver: unknown, args: unknown[] | null): unknown {
    const types = this.getParameterTypes();
    const count = args === null ? 0 : args.length;
    if (count !== types.length)
      throw new IllegalArgumentException(`wrong number of arguments: ${count} expected: ${types.length}`);
    const values = newArray<unknown>(count);
    for (let i = 0; i < count; i++) {
      if (!fits(args![i], types[i])) throw new IllegalArgumentException("argument type mismatch");
      values[i] = widened(args![i], types[i]);
    }
    if (!this._record.has("id")) throw new UnsupportedOperationException(`${this} cannot run in a browser`);
    if (receiver === null) Linked.initialize(Members.of(this._owner).record.number("id"));
    try {
      return Linked.call(this._record.number("id"), receiver, values);
    } catch (e) {
      throw construct<InvocationTargetException>().new$holding(e as Throwable);
    }
  }

  equals(other: unknown): boolean {
    return other instanceof Executable && (other as Executable)._record === this._record;
  }

  /** `head` is what stands before the parameters, but for the modifiers. */
  _describe(head: string, isGeneric: boolean): string {
    const modifiers = this.getModifiers() & Modifier.methodModifiers();
    const words = `${wordsOf(modifiers & 7)}${this._isDefault() ? "default " : ""}${wordsOf(modifiers & ~7)}`;
    const variables = isGeneric ? describeVariables(this.getTypeParameters()) : "";
    let parameters = typeNames(isGeneric ? this.getGenericParameterTypes() : this.getParameterTypes(), ",");
    if (isGeneric && this.isVarArgs()) parameters = `${parameters.substring(0, parameters.length() - 2)}...`;
    const thrown = typeNames(isGeneric ? this.getGenericExceptionTypes() : this.getExceptionTypes(), ",");
    return `${words}${variables}${variables.isEmpty() ? "" : " "}${head}(${parameters})${thrown.isEmpty() ? "" : " throws "}${thrown}`;
  }

  _isDefault(): boolean {
    const kind = this.getModifiers() & (Modifier.PUBLIC | Modifier.ABSTRACT | Modifier.STATIC);
    return kind === Modifier.PUBLIC && this._owner.isInterface();
  }
}
export interface Executable extends Member, GenericDeclaration {}
