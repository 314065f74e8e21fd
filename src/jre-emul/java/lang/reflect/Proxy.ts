import { Linked } from "../../../gwtc/reflect/Linked.ts";
import { Members } from "../../../gwtc/reflect/Members.ts";
import { Serializable } from "../../io/Serializable.ts";
import { Objects } from "../../util/Objects.ts";
import { Class } from "../Class.ts";
import { ClassLoader } from "../ClassLoader.ts";
import { IllegalArgumentException } from "../IllegalArgumentException.ts";
import { InvocationHandler } from "./InvocationHandler.ts";

/** The superclass of the classes that pass every call to a handler. The linker writes them. */
export class Proxy {
  protected h: InvocationHandler;

  protected constructor(h: InvocationHandler) {
    this.h = Objects.requireNonNull(h);
  }

  static newProxyInstance(
    _loader: ClassLoader | null,
    interfaces: Class<unknown>[],
    handler: InvocationHandler,
  ): unknown {
    Objects.requireNonNull(handler);
    for (const each of interfaces)
      if (!each.isInterface()) throw new IllegalArgumentException(`${each.getName()} is not an interface`);
    return Linked.newProxy(Members.proxyFor(interfaces), handler);
  }

  static isProxyClass(type: Class<unknown>): boolean {
    return type.getSuperclass() === classOf<Proxy>();
  }

  static getInvocationHandler(proxy: unknown): InvocationHandler {
    if (!(Objects._dereference(proxy) instanceof Proxy)) throw new IllegalArgumentException("not a proxy instance");
    return (proxy as Proxy).h;
  }
}
export interface Proxy extends Serializable {}
