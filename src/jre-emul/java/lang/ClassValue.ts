import { JsMap } from "../../gwtc/js/JsMap.ts";
import { Objects } from "../util/Objects.ts";
import { Class } from "./Class.ts";

/** A value for each class, which is worked out on its first use. */
export abstract class ClassValue<T> {
  private readonly values: JsMap<Class<unknown>, T> = JsMap.create();

  protected constructor() {}

  protected abstract computeValue(type: Class<unknown>): T;

  get(type: Class<unknown>): T {
    if (!this.values.has(Objects._dereference(type))) this.values.set(type, this.computeValue(type));
    return this.values.get(type)!;
  }

  remove(type: Class<unknown>): void {
    this.values.delete(Objects._dereference(type));
  }
}
