import type { Boolean } from "../../java/lang/Boolean.ts";
import type { Byte } from "../../java/lang/Byte.ts";
import type { Character } from "../../java/lang/Character.ts";
import type { Class } from "../../java/lang/Class.ts";
import { Double } from "../../java/lang/Double.ts";
import { Error } from "../../java/lang/Error.ts";
import { Float } from "../../java/lang/Float.ts";
import { IllegalAccessException } from "../../java/lang/IllegalAccessException.ts";
import { InstantiationException } from "../../java/lang/InstantiationException.ts";
import { Integer } from "../../java/lang/Integer.ts";
import { Long } from "../../java/lang/Long.ts";
import { Math } from "../../java/lang/Math.ts";
import type { Number } from "../../java/lang/Number.ts";
import { RuntimeException } from "../../java/lang/RuntimeException.ts";
import type { AccessibleObject } from "../../java/lang/reflect/AccessibleObject.ts";
import type { Member } from "../../java/lang/reflect/Member.ts";
import { Method } from "../../java/lang/reflect/Method.ts";
import { Modifier } from "../../java/lang/reflect/Modifier.ts";
import { Proxy } from "../../java/lang/reflect/Proxy.ts";
import type { UndeclaredThrowableException } from "../../java/lang/reflect/UndeclaredThrowableException.ts";
import { Short } from "../../java/lang/Short.ts";
import type { Throwable } from "../../java/lang/Throwable.ts";
import { LeftOutError } from "./LeftOutError.ts";
import { Linked } from "./Linked.ts";
import { Members } from "./Members.ts";

/** What the compiler's own code calls: `lower/known-calls.ts` and `src/closed-world` name these methods. */
export class Access {
  /**
   * Stands before each use of a member by reflection, since only the compiler knows the caller. A protected member is open
   * to all.
   * @throws IllegalAccessException
   */
  static check(object: AccessibleObject, caller: string): AccessibleObject {
    if (Access.allows(object, caller)) return object;
    const member = object as unknown as Member;
    const modifiers = member.getModifiers();
    const words = modifiers === 0 ? "package access" : `modifiers "${Modifier.toString$flags(modifiers)}"`;
    throw new IllegalAccessException(
      `class ${caller} cannot access a member of class ${member.getDeclaringClass().getName()} with ${words}`,
    );
  }

  /** Stands before `canAccess`. */
  static askedBy(object: AccessibleObject, caller: string): AccessibleObject {
    object._caller = caller;
    return object;
  }

  static allows(object: AccessibleObject, caller: string): boolean {
    if (object.isAccessible()) return true;
    const member = object as unknown as Member;
    const owner = member.getDeclaringClass();
    const modifiers = member.getModifiers();
    const isOpen = isExposed(modifiers) && isExposed(owner.getModifiers());
    const isInPackage = owner.getPackageName().equals(caller.substring(0, Math.max(0, caller.lastIndexOf("."))));
    const isInNest = topLevelOf(owner.getName()).equals(topLevelOf(caller));
    return isOpen || isInNest || (isInPackage && !Modifier.isPrivate(modifiers));
  }

  /**
   * Stands before `Class.newInstance`.
   * @throws IllegalAccessException
   */
  static checkClass(type: Class<unknown>, caller: string): Class<unknown> {
    const found = Members.of(type).constructorWith<Object>(newArray<Class<unknown>>(0));
    if (found !== null) Access.check(found, caller);
    return type;
  }

  /**
   * The body of each method of a proxy.
   * @throws Throwable
   */
  static dispatch(proxy: Proxy, owner: Class<unknown>, executable: int, args: unknown[] | null): unknown {
    const table = Members.of(owner).record.list("methods");
    let index = 0;
    while (table.at(index).number("id") !== executable) index++;
    const method = new Method(owner, table.at(index));
    try {
      return Proxy.getInvocationHandler(proxy).invoke(proxy, method, args);
    } catch (e) {
      if (e instanceof RuntimeException || e instanceof Error) throw e;
      for (const declared of method.getExceptionTypes()) if (declared.isInstance(e)) throw e;
      throw construct<UndeclaredThrowableException>().new$holding(e as Throwable);
    }
  }

  /**
   * For `sun.misc.Unsafe`.
   * @throws InstantiationException
   */
  static allocate(type: Class<unknown>): unknown {
    if (Modifier.isAbstract(type.getModifiers())) throw new InstantiationException(type.getName());
    const instance = Linked.allocate(Members.of(type).record.number("id"));
    if (instance === null) throw LeftOutError.ofClass("the constructors of", type.getName());
    return instance;
  }
}

function isExposed(modifiers: int): boolean {
  return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
}

function topLevelOf(className: string): string {
  return pure<string>`${className}.replace(/\$.*/, "")`;
}

const NUMBERS: Class<unknown>[] = [
  classOf<Byte>(),
  classOf<Short>(),
  classOf<Integer>(),
  classOf<Long>(),
  classOf<Float>(),
  classOf<Double>(),
];
const PRIMITIVES: Class<unknown>[] = [
  classOf<byte>(),
  classOf<short>(),
  classOf<int>(),
  classOf<long>(),
  classOf<float>(),
  classOf<double>(),
];

function rankIn(classes: Class<unknown>[], type: Class<unknown>): int {
  for (let i = 0; i < classes.length; i++) if (classes[i] === type) return i;
  return -1;
}

/** Whether unboxing and widening make the value one of that type (JLS 5.1.2). */
export function fits(value: unknown, type: Class<unknown>): boolean {
  if (!type.isPrimitive()) return value === null || type.isInstance(value);
  if (value === null) return false;
  if (is<Boolean>(value)) return type === classOf<boolean>();
  if (is<Character>(value)) return type === classOf<char>() || rankIn(PRIMITIVES, type) >= 2;
  const rank = rankIn(NUMBERS, value!.getClass());
  return rank >= 0 && rank <= rankIn(PRIMITIVES, type);
}

/** A value that fits the type, in that type's own box. */
export function widened(value: unknown, type: Class<unknown>): unknown {
  const rank = type.isPrimitive() ? rankIn(PRIMITIVES, type) : -1;
  if (rank < 1) return value;
  let number: Number;
  if (is<Character>(value)) number = Integer.valueOf(int((value as Character).charValue()));
  else number = value as Number;
  if (rank === 1) return Short.valueOf(number.shortValue());
  if (rank === 2) return Integer.valueOf(number.intValue());
  if (rank === 3) return Long.valueOf(number.longValue());
  if (rank === 4) return Float.valueOf(number.floatValue());
  return Double.valueOf(number.doubleValue());
}
