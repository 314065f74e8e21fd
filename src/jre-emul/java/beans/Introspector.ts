import { JsArray } from "../../gwtc/js/JsArray.ts";
import { Character } from "../lang/Character.ts";
import type { Class } from "../lang/Class.ts";
import type { Method } from "../lang/reflect/Method.ts";
import { Modifier } from "../lang/reflect/Modifier.ts";
import { Void } from "../lang/Void.ts";
import { TreeMap } from "../util/TreeMap.ts";
import { TreeSet } from "../util/TreeSet.ts";
import { BeanInfo } from "./BeanInfo.ts";
import { PropertyDescriptor } from "./PropertyDescriptor.ts";

/** Finds the properties of a class by the names of its public methods. */
export class Introspector {
  private constructor() {}

  /**
   * What `stop` and its supertypes declare is left out.
   * @throws IntrospectionException
   */
  static getBeanInfo(type: Class<unknown>, stop: Class<unknown> | null = null): BeanInfo {
    const getters = new TreeMap<string, Method>();
    const setters = new TreeMap<string, Method>();
    const methods = type.getMethods();
    for (const method of methods) {
      const name = propertyOf(method, stop, 0, method.getReturnType() === classOf<boolean>() ? "get|is" : "get");
      if (
        name !== null &&
        !method.isBridge() &&
        method.getReturnType() !== Void.TYPE &&
        (method.getName().startsWith("is") || !getters.containsKey(name))
      )
        getters.put(name, method);
    }
    for (const method of methods) {
      const name = propertyOf(method, stop, 1, "set");
      if (name === null || method.isBridge() || method.getReturnType() !== Void.TYPE) continue;
      const getter = getters.get(name);
      if (getter === null || getter.getReturnType() === method.getParameterTypes()[0]) setters.put(name, method);
    }
    const names = new TreeSet<string>();
    names.addAll(getters.keySet());
    names.addAll(setters.keySet());
    const all = JsArray.create<PropertyDescriptor>();
    for (const name of names) all.push(new PropertyDescriptor(name, getters.get(name), setters.get(name)));
    return new (class extends BeanInfo {
      getPropertyDescriptors(): PropertyDescriptor[] {
        return all.toArray(newArray<PropertyDescriptor>(0));
      }
    })();
  }

  /** `URL` stays as it is. */
  static decapitalize(name: string | null): string | null {
    if (name === null || name.isEmpty()) return name;
    const isAcronym =
      name.length() > 1 && Character.isUpperCase(name.charAt(0)) && Character.isUpperCase(name.charAt(1));
    return isAcronym ? name : `${Character.toLowerCase(name.charAt(0))}${name.substring(1)}`;
  }
}

function propertyOf(method: Method, stop: Class<unknown> | null, parameters: int, prefixes: string): string | null {
  if (Modifier.isStatic(method.getModifiers()) || method.getParameterCount() !== parameters) return null;
  if (stop !== null && method.getDeclaringClass().isAssignableFrom(stop)) return null;
  return Introspector.decapitalize(
    pure<string | null>`new RegExp("^(?:" + ${prefixes} + ")(.+)").exec(${method.getName()})?.[1] ?? null`,
  );
}
