import { AnnotatedElement } from "./AnnotatedElement.ts";

/** A member, with the switch that turns off the checks of access to it. */
export abstract class AccessibleObject {
  private accessible: boolean = false;

  static setAccessible$all(objects: AccessibleObject[], flag: boolean): void {
    for (const each of objects) each.setAccessible(flag);
  }

  setAccessible(flag: boolean): void {
    this.accessible = flag;
  }

  /** @final */
  trySetAccessible(): boolean {
    this.accessible = true;
    return true;
  }

  isAccessible(): boolean {
    return this.accessible;
  }
}
export interface AccessibleObject extends AnnotatedElement {}
