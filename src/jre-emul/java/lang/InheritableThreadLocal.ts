import { ThreadLocal } from "./ThreadLocal.ts";

/** A variable that a new thread would start with. */
export class InheritableThreadLocal<T> extends ThreadLocal<T> {
  protected childValue(parentValue: T): T {
    return parentValue;
  }
}
