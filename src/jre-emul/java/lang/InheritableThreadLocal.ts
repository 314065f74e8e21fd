import { JsArray } from "../../gwtc/js/JsArray.ts";
import { JsMap } from "../../gwtc/js/JsMap.ts";
import { ThreadLocal } from "./ThreadLocal.ts";

const all: JsArray<InheritableThreadLocal<Object>> = JsArray.create();

/** A variable whose value a new thread starts with. */
export class InheritableThreadLocal<T> extends ThreadLocal<T> {
  constructor() {
    super();
    all.push(this as unknown as InheritableThreadLocal<Object>);
  }

  static _valuesForChild(): JsMap<Object, Object> {
    const slots = JsMap.create<Object, Object>();
    for (let i = 0; i < all.length(); i++) {
      const own = all.get(i)._slot();
      if (!own._isSet) continue;
      const slot = new ThreadLocal<Object>();
      slot._value = all.get(i).childValue(own._value!);
      slot._isSet = true;
      slots.set(all.get(i), slot);
    }
    return slots;
  }

  protected childValue(parentValue: T): T {
    return parentValue;
  }
}
