import { JsArray } from "../../gwtc/js/JsArray.ts";
import { JsMap } from "../../gwtc/js/JsMap.ts";
import { findAnnotation } from "../../gwtc/reflect/annotations.ts";
import { findClass } from "../../gwtc/reflect/classpath.ts";
import { typeOf, typesOf } from "../../gwtc/reflect/generic-types.ts";
import { Linked } from "../../gwtc/reflect/Linked.ts";
import { classesOf, Members, methodWith } from "../../gwtc/reflect/Members.ts";
import { Type } from "../../gwtc/runtime/Type.ts";
import type { InputStream } from "../io/InputStream.ts";
import type { Serializable } from "../io/Serializable.ts";
import type { URL } from "../net/URL.ts";
import { Objects } from "../util/Objects.ts";
import type { Annotation } from "./annotation/Annotation.ts";
import { ClassCastException } from "./ClassCastException.ts";
import { ClassLoader } from "./ClassLoader.ts";
import { ClassNotFoundException } from "./ClassNotFoundException.ts";
import type { Cloneable } from "./Cloneable.ts";
import { InstantiationException } from "./InstantiationException.ts";
import { InternalError } from "./InternalError.ts";
import { Math } from "./Math.ts";
import { NoSuchFieldException } from "./NoSuchFieldException.ts";
import { NoSuchMethodException } from "./NoSuchMethodException.ts";
import { Package } from "./Package.ts";
import { Array } from "./reflect/Array.ts";
import type { Constructor } from "./reflect/Constructor.ts";
import type { Field } from "./reflect/Field.ts";
import type { GenericDeclaration } from "./reflect/GenericDeclaration.ts";
import { InvocationTargetException } from "./reflect/InvocationTargetException.ts";
import type { Method } from "./reflect/Method.ts";
import { Modifier } from "./reflect/Modifier.ts";
import { RecordComponent } from "./reflect/RecordComponent.ts";
import type { Type as ReflectedType } from "./reflect/Type.ts";
import type { TypeVariable } from "./reflect/TypeVariable.ts";

const classes: JsMap<Type, Class<unknown>> = JsMap.create();

/**
 * A type at run time. What it says of its declaration and its members comes from the tables that the linker writes.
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

  /** @throws ClassNotFoundException */
  static forName(name: string): Class<unknown> {
    return Class.forName$lazily(name, true, null);
  }

  /** @throws ClassNotFoundException */
  static forName$lazily(name: string, initialize: boolean, _loader: ClassLoader | null): Class<unknown> {
    const found = findClass(Objects.requireNonNull(name), initialize);
    if (found === null) throw new ClassNotFoundException(name);
    return found;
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

  getClassLoader(): ClassLoader | null {
    return this.isOfJdk() ? null : ClassLoader.getSystemClassLoader();
  }

  private isOfJdk(): boolean {
    return pure<boolean>`/^(java|gwtc)\./.test(${this.getPackageName()} + ".")`;
  }

  getPackage(): Package | null {
    return this.isArray() || this.isPrimitive() ? null : Package._named(this.getPackageName());
  }

  getResourceAsStream(name: string): InputStream | null {
    return ClassLoader.getSystemResourceAsStream(this.pathOf(name));
  }

  getResource(name: string): URL | null {
    return ClassLoader.getSystemResource(this.pathOf(name));
  }

  private pathOf(name: string): string {
    const folder = this.getPackageName().isEmpty()
      ? ""
      : pure<string>`${this.getPackageName()}.replaceAll(".", "/") + "/"`;
    return name.startsWith("/") ? name.substring(1) : folder + name;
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

  getModifiers(): int {
    if (this.isPrimitive()) return Modifier.PUBLIC | Modifier.ABSTRACT | Modifier.FINAL;
    if (this.isArray()) return (this.getComponentType()!.getModifiers() & 7) | Modifier.ABSTRACT | Modifier.FINAL;
    return Members.of(this).record.number("modifiers");
  }

  isAnnotation(): boolean {
    return this.isInterface() && (this.getModifiers() & 0x2000) !== 0;
  }

  /** Only the class of a lambda is. */
  isSynthetic(): boolean {
    return this.getName().contains("$$Lambda");
  }

  isSealed(): boolean {
    return Members.of(this).record.has("permitted");
  }

  getPermittedSubclasses(): Class<unknown>[] | null {
    return this.isSealed() ? classesOf(Members.of(this).record.list("permitted")) : null;
  }

  getInterfaces(): Class<unknown>[] {
    if (this.isArray()) return [classOf<Cloneable>(), classOf<Serializable>()] as Class<unknown>[];
    return classesOf(Members.of(this).record.list("interfaces"));
  }

  getGenericInterfaces(): ReflectedType[] {
    const record = Members.of(this).record;
    return record.has("genericInterfaces") ? typesOf(record.list("genericInterfaces"), null) : this.getInterfaces();
  }

  getGenericSuperclass(): ReflectedType | null {
    const generic = Members.of(this).record.find("genericSuperclass");
    return generic === null ? this.getSuperclass() : typeOf(generic, null);
  }

  getTypeParameters(): TypeVariable<Class<T>>[] {
    return Members.of(this).typeParameters() as unknown as TypeVariable<Class<T>>[];
  }

  getEnclosingClass(): Class<unknown> | null {
    const enclosing = Members.of(this).record.find("enclosing");
    return enclosing === null ? null : Linked.type(enclosing.asNumber());
  }

  getEnclosingMethod(): Method | null {
    this.checkNotLocal();
    return null;
  }

  getEnclosingConstructor(): Constructor<unknown> | null {
    this.checkNotLocal();
    return null;
  }

  private checkNotLocal(): void {
    if (this.isLocalClass() || this.isAnonymousClass())
      throw new InternalError(`a compiled program does not know the code in which ${this.getName()} is declared`);
  }

  getDeclaringClass(): Class<unknown> | null {
    return this.isMemberClass() ? this.getEnclosingClass() : null;
  }

  getDeclaredClasses(): Class<unknown>[] {
    return Members.of(this).memberClasses();
  }

  getDeclaredAnnotations(): Annotation[] {
    return Members.of(this).declaredAnnotations();
  }

  getAnnotations(): Annotation[] {
    const own = this.getDeclaredAnnotations();
    if (this.getSuperclass() === null) return own;
    const all = JsArray.create<Annotation>();
    for (const each of this.getSuperclass()!.getAnnotations())
      if (
        Members.of(each.annotationType()).record.has("isInherited") &&
        findAnnotation(own, each.annotationType()) === null
      )
        all.push(each);
    all.insertAll(all.length(), own);
    return all.toArray(own);
  }

  getAnnotationsByType<A extends Annotation>(type: Class<A>): A[] {
    const own = this.getDeclaredAnnotationsByType(type);
    const inherits = own.length === 0 && this.getSuperclass() !== null && Members.of(type).record.has("isInherited");
    return inherits ? this.getSuperclass()!.getAnnotationsByType(type) : own;
  }

  getRecordComponents(): RecordComponent[] | null {
    if (!this.isRecord()) return null;
    const records = Members.of(this).record.list("components");
    const components = newArray<RecordComponent>(records.length());
    for (let i = 0; i < components.length; i++) components[i] = new RecordComponent(this, records.at(i));
    return components;
  }

  getDeclaredFields(): Field[] {
    return Members.of(this).declaredFields().toArray(newArray<Field>(0));
  }

  getFields(): Field[] {
    const found = JsArray.create<Field>();
    Members.of(this).publicFields(null, found);
    return found.toArray(newArray<Field>(0));
  }

  /** @throws NoSuchFieldException */
  getDeclaredField(name: string): Field {
    const found = Members.of(this).fields(Objects.requireNonNull(name));
    if (found.length() === 0) throw new NoSuchFieldException(name);
    return found.get(0);
  }

  /** @throws NoSuchFieldException */
  getField(name: string): Field {
    const found = JsArray.create<Field>();
    Members.of(this).publicFields(Objects.requireNonNull(name), found);
    if (found.length() === 0) throw new NoSuchFieldException(name);
    return found.get(0);
  }

  getDeclaredMethods(): Method[] {
    return Members.of(this).methods(null).toArray(newArray<Method>(0));
  }

  getMethods(): Method[] {
    return Members.of(this).publicMethods(null).toArray(newArray<Method>(0));
  }

  /** @throws NoSuchMethodException */
  getDeclaredMethod(name: string, ...parameters: Class<unknown>[]): Method {
    return this.pick(Members.of(this).methods(Objects.requireNonNull(name)), name, orNone(parameters));
  }

  /** @throws NoSuchMethodException */
  getMethod(name: string, ...parameters: Class<unknown>[]): Method {
    return this.pick(Members.of(this).publicMethods(Objects.requireNonNull(name)), name, orNone(parameters));
  }

  /** @throws NoSuchMethodException */
  private pick(methods: JsArray<Method>, name: string, parameters: Class<unknown>[]): Method {
    const found = methodWith(methods, parameters);
    if (found === null) throw this.noSuchMethod(name, parameters);
    return found;
  }

  private noSuchMethod(name: string, parameters: Class<unknown>[]): NoSuchMethodException {
    const names = JsArray.create<string>();
    for (const each of parameters) names.push(each === null ? "null" : each.getName());
    return new NoSuchMethodException(`${this.getName()}.${name}(${names.join(",")})`);
  }

  getDeclaredConstructors(): Constructor<unknown>[] {
    return Members.of(this).constructors<Object>().toArray(newArray<Constructor<unknown>>(0));
  }

  getConstructors(): Constructor<unknown>[] {
    const found = JsArray.create<Constructor<unknown>>();
    for (const each of this.getDeclaredConstructors()) if (Modifier.isPublic(each.getModifiers())) found.push(each);
    return found.toArray(newArray<Constructor<unknown>>(0));
  }

  /** @throws NoSuchMethodException */
  getDeclaredConstructor(...parameters: Class<unknown>[]): Constructor<T> {
    const found = Members.of(this).constructorWith<T>(orNone(parameters));
    if (found === null) throw this.noSuchMethod("<init>", orNone(parameters));
    return found;
  }

  /** @throws NoSuchMethodException */
  getConstructor(...parameters: Class<unknown>[]): Constructor<T> {
    const found = this.getDeclaredConstructor(...parameters);
    if (!Modifier.isPublic(found.getModifiers())) throw this.noSuchMethod("<init>", orNone(parameters));
    return found;
  }

  /**
   * What the constructor throws goes on as it is.
   * @throws InstantiationException, IllegalAccessException
   */
  newInstance(): T {
    const found = Members.of(this).constructorWith<T>(orNone(null));
    if (found === null)
      throw new InstantiationException(this.getName())._causedBy(this.noSuchMethod("<init>", orNone(null)));
    try {
      return found.newInstance();
    } catch (e) {
      if (!(e instanceof InvocationTargetException)) throw e;
      throw e.getCause();
    }
  }
}

export interface Class<T> extends Serializable, GenericDeclaration, ReflectedType {}

function orNone(parameters: Class<unknown>[] | null): Class<unknown>[] {
  return parameters === null ? newArray<Class<unknown>>(0) : parameters;
}
