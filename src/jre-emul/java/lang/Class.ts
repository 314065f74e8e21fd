import { JsMap } from "../../gwtc/js/JsMap.ts";
import { Type } from "../../gwtc/runtime/Type.ts";
import { InputStream } from "../io/InputStream.ts";
import { Serializable } from "../io/Serializable.ts";
import { Objects } from "../util/Objects.ts";
import { ClassCastException } from "./ClassCastException.ts";
import { ClassLoader } from "./ClassLoader.ts";
import { ClassNotFoundException } from "./ClassNotFoundException.ts";
import { Math } from "./Math.ts";
import { Array } from "./reflect/Array.ts";
import { Type as ReflectedType } from "./reflect/Type.ts";

const classes: JsMap<Type, Class<unknown>> = JsMap.create();

/**
 * A type at run time, without reflection on its members.
 * @final
 */
export class Class<T> {
  private constructor(readonly _type: Type) {}

  /** @internal */
  static forType(type: Type | null): Class<unknown> {
    if (type === null) return null!;
    let found: Class<unknown> | null = classes.get(type);
    if (found === null) {
      found = new Class<Object>(type);
      classes.set(type, found);
    }
    return found;
  }

  /**
   * @generators
   * @throws ClassNotFoundException
   */
  static forName(name: string): Class<unknown> {
    const type = reads<Type | null>`$wnd.runTimeTypes.find(${Objects.requireNonNull(name)})`;
    if (type !== null) return Class.forType(type);
    if (name.startsWith("[[")) return Class.forName(name.substring(1)).arrayType();
    if (!name.startsWith("[L") || !name.endsWith(";")) throw new ClassNotFoundException(name);
    return Class.forName(name.substring(2, name.length() - 1)).arrayType();
  }

  /**
   * Lets `forName` find a class that a generator's own code has.
   * @internal
   */
  static offer(known: Class<unknown>): void {
    writes`$wnd.runTimeTypes.add(${known.getName()}, ${known._type})`;
  }

  getName(): string {
    return this._type.name();
  }

  getSimpleName(): string {
    return this._type.simpleName();
  }

  getTypeName(): string {
    return this.isArray() ? `${this.getComponentType()!.getTypeName()}[]` : this.getName();
  }

  getCanonicalName(): string | null {
    if (this.isArray()) {
      const element = this.getComponentType()!.getCanonicalName();
      return element === null ? null : `${element}[]`;
    }
    const name = this.getName();
    // A class inside a local or anonymous class has a number in its binary name.
    if (this.isLocalClass() || this.isAnonymousClass()) return null;
    if (!this.isMemberClass()) return name;
    if (this._type.nameWithDollar() !== null) return this._type.nameWithDollar();
    const outer = name._slice(0, name.length() - this.getSimpleName().length() - 1);
    return pure<boolean>`/[$]\d/.test(${outer})` ? null : `${outer.replace("$", ".")}.${this.getSimpleName()}`;
  }

  getPackageName(): string {
    if (this.isArray()) return this.getComponentType()!.getPackageName();
    const name = this.getName();
    return this.isPrimitive() ? "java.lang" : name._slice(0, Math.max(0, name.lastIndexOf(".")));
  }

  getSuperclass(): Class<Super<T>> | null {
    return this.isInterface() ? null : (Class.forType(this._type.superclass()) as Class<T>);
  }

  getComponentType(): Class<unknown> | null {
    return Class.forType(this._type.component());
  }

  componentType(): Class<unknown> | null {
    return this.getComponentType();
  }

  getEnumConstants(): T[] | null {
    return this._type.enumValues() as T[];
  }

  isArray(): boolean {
    return this._type.component() !== null;
  }

  isInterface(): boolean {
    return (this._type.flags() & 1) !== 0;
  }

  isPrimitive(): boolean {
    return this._type.isPrimitive();
  }

  isEnum(): boolean {
    return (this._type.flags() & 4) !== 0;
  }

  isRecord(): boolean {
    return (this._type.flags() & 8) !== 0;
  }

  isAnonymousClass(): boolean {
    return (this._type.flags() & 16) !== 0;
  }

  isLocalClass(): boolean {
    return (this._type.flags() & 32) !== 0;
  }

  isMemberClass(): boolean {
    return (this._type.flags() & 64) !== 0;
  }

  isAssignableFrom(other: Class<unknown>): boolean {
    return this._type.accepts(other._type);
  }

  isInstance(value: unknown): boolean {
    return value !== null && this._type.accepts(Type.of(value));
  }

  cast(value: unknown): T {
    if (value !== null && !this.isInstance(value))
      throw new ClassCastException(`Cannot cast ${Type.of(value).name()} to ${this.getName()}`);
    return value as T;
  }

  asSubclass<U>(parent: Class<U>): Class<Extends<U>> {
    if (!parent.isAssignableFrom(this)) throw new ClassCastException(this.toString());
    return this as unknown as Class<U>;
  }

  /** @generators */
  getClassLoader(): ClassLoader {
    return ClassLoader.getSystemClassLoader();
  }

  /** @generators */
  getResourceAsStream(name: string): InputStream | null {
    const folder = this.getPackageName().isEmpty()
      ? ""
      : pure<string>`${this.getPackageName()}.replaceAll(".", "/") + "/"`;
    return ClassLoader.getSystemResourceAsStream(name.startsWith("/") ? name.substring(1) : folder + name);
  }

  desiredAssertionStatus(): boolean {
    return intrinsic<boolean>("assertionsEnabled");
  }

  toString(): string {
    return this.isPrimitive() ? this.getName() : `${this.isInterface() ? "interface" : "class"} ${this.getName()}`;
  }

  arrayType(): Class<unknown> {
    return Array.newInstance(this, 0)!.getClass();
  }
}

export interface Class<T> extends Serializable, ReflectedType {}
