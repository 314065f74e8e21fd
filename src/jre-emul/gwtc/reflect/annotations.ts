/** Makes the annotations of the tables. As in the JDK, each is a proxy. */

import { Annotation } from "../../java/lang/annotation/Annotation.ts";
import { ElementType } from "../../java/lang/annotation/ElementType.ts";
import { Boolean } from "../../java/lang/Boolean.ts";
import { Byte } from "../../java/lang/Byte.ts";
import { Character } from "../../java/lang/Character.ts";
import { Class } from "../../java/lang/Class.ts";
import { Double } from "../../java/lang/Double.ts";
import { Enum } from "../../java/lang/Enum.ts";
import { Float } from "../../java/lang/Float.ts";
import { Integer } from "../../java/lang/Integer.ts";
import { Long } from "../../java/lang/Long.ts";
import { Array } from "../../java/lang/reflect/Array.ts";
import { InvocationHandler } from "../../java/lang/reflect/InvocationHandler.ts";
import { Method } from "../../java/lang/reflect/Method.ts";
import { Proxy } from "../../java/lang/reflect/Proxy.ts";
import { Short } from "../../java/lang/Short.ts";
import { Arrays } from "../../java/util/Arrays.ts";
import { Objects } from "../../java/util/Objects.ts";
import { JsArray } from "../js/JsArray.ts";
import { JsBigInt } from "../js/JsBigInt.ts";
import { Json } from "./Json.ts";
import { Linked } from "./Linked.ts";
import { Members } from "./Members.ts";

export function annotationsOf(records: Json): Annotation[] {
  const annotations = newArray<Annotation>(records.length());
  for (let i = 0; i < annotations.length; i++) annotations[i] = annotationOf(records.at(i));
  return annotations;
}

function annotationOf(record: Json): Annotation {
  const type = Linked.type(record.number("type"))!;
  const proxy = Members.proxyFor([type] as Class<unknown>[]);
  return Linked.newProxy(proxy, new Elements(type, record.list("values"))) as Annotation;
}

/** A value is a list, an annotation, the number of a class, or else text. */
export function elementValue(value: Json, type: Class<unknown>): unknown {
  if (type.isArray()) {
    const array = Array.newInstance(type.getComponentType()!, value.length());
    for (let i = 0; i < value.length(); i++) Array.set(array, i, elementValue(value.at(i), type.getComponentType()!));
    return array;
  }
  if (value.isNumber()) return Linked.type(value.asNumber());
  if (type.isInterface()) return annotationOf(value);
  const text = value.asText();
  if (type.isEnum())
    for (const each of type.getEnumConstants()!) if ((each as Raw<Enum<ElementType>>).name().equals(text)) return each;
  if (!type.isPrimitive()) return text;
  if (type === classOf<boolean>()) return Boolean.valueOf(text.equals("true"));
  if (type === classOf<long>()) return Long.valueOf(intrinsic<long>("bigIntToLong", pure<JsBigInt>`BigInt(${text})`));
  const number = pure<double>`+${text}`;
  if (type === classOf<double>()) return Double.valueOf(number);
  if (type === classOf<float>()) return Float.valueOf(float(number));
  if (type === classOf<char>()) return Character.valueOf(char(number));
  if (type === classOf<byte>()) return Byte.valueOf(byte(number));
  if (type === classOf<short>()) return Short.valueOf(short(number));
  return Integer.valueOf(int(number));
}

export function findAnnotation<A extends Annotation>(annotations: Annotation[], type: Class<A>): A | null {
  Objects.requireNonNull(type);
  for (const each of annotations) if (each.annotationType() === type) return each as A;
  return null;
}

/** Also those in the container of a repeatable one. */
export function annotationsByType<A extends Annotation>(annotations: Annotation[], type: Class<A>): A[] {
  const container = Members.of(type).record.find("container");
  const found = JsArray.create<A>();
  for (const each of annotations) {
    if (each.annotationType() === type) found.push(each as A);
    else if (container !== null && each.annotationType() === Linked.type(container.asNumber()))
      for (const item of (Proxy.getInvocationHandler(each) as Elements).valueOf("value") as A[]) found.push(item);
  }
  return found.toArray(Array.newInstance(type, 0) as A[]);
}

class Elements {
  constructor(
    private readonly type: Class<unknown>,
    private readonly values: Json,
  ) {}

  /** @throws Throwable */
  invoke(_proxy: unknown, method: Method, args: unknown[] | null): unknown {
    const name = method.getName();
    if (args !== null) return Boolean.valueOf(this.isEqual(args[0]));
    if (name.equals("annotationType")) return this.type;
    if (name.equals("hashCode")) return Integer.valueOf(this.hash());
    return name.equals("toString") ? this.text() : this.valueOf(name);
  }

  valueOf(name: string): unknown {
    const element = Members.of(this.type).methods(name).get(0);
    const given = this.values.find(name);
    return given === null ? element.getDefaultValue() : elementValue(given, element.getReturnType());
  }

  private elements(): Method[] {
    return Members.of(this.type).methods(null).toArray(newArray<Method>(0));
  }

  /** @throws Throwable */
  private isEqual(other: unknown): boolean {
    if (!this.type.isInstance(other)) return false;
    for (const each of this.elements())
      if (!Objects.deepEquals(this.valueOf(each.getName()), each._call(other, newArray<unknown>(0)))) return false;
    return true;
  }

  private hash(): int {
    let sum = 0;
    for (const each of this.elements()) {
      // The hash of an array of one is 31 more than that of its element, which may be an array of any type.
      const ofValue = Arrays.deepHashCode([this.valueOf(each.getName())] as unknown[]) - 31;
      sum += (127 * each.getName().hashCode()) ^ ofValue;
    }
    return sum;
  }

  private text(): string {
    const elements = this.elements();
    const parts = JsArray.create<string>();
    for (const each of elements) {
      const value = sourceText(this.valueOf(each.getName()));
      parts.push(elements.length === 1 && each.getName().equals("value") ? value : `${each.getName()}=${value}`);
    }
    return `@${this.type.getCanonicalName()}(${parts.join(", ")})`;
  }
}
interface Elements extends InvocationHandler {}

function sourceText(value: unknown): string {
  if (value!.getClass().isArray()) {
    const items = JsArray.create<string>();
    for (let i = 0; i < Array.getLength(value); i++) items.push(sourceText(Array.get(value, i)));
    return `{${items.join(", ")}}`;
  }
  if (is<string>(value)) return pure<string>`JSON.stringify(${value as string})`;
  if (is<Class<unknown>>(value)) return `${(value as Class<unknown>).getCanonicalName()}.class`;
  if (is<Raw<Enum<ElementType>>>(value)) return (value as Raw<Enum<ElementType>>).name();
  if (is<Character>(value)) return `'${value}'`;
  if (is<Byte>(value))
    return `(byte)0x${pure<string>`(${(value as Byte).intValue()} & 255).toString(16).padStart(2, "0")`}`;
  return `${value}${is<Long>(value) ? "L" : is<Float>(value) ? "f" : ""}`;
}
