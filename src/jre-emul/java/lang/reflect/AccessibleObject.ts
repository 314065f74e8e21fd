import { Access } from "../../../gwtc/reflect/Access.ts";
import { IllegalArgumentException } from "../IllegalArgumentException.ts";
import type { AnnotatedElement } from "./AnnotatedElement.ts";
import type { Constructor } from "./Constructor.ts";
import { InaccessibleObjectException } from "./InaccessibleObjectException.ts";
import type { Member } from "./Member.ts";
import { Modifier } from "./Modifier.ts";

/** A member, with the switch that turns off the checks of access to it. */
export abstract class AccessibleObject {
  private accessible: boolean = false;
  /** The class that is about to call `canAccess`. */
  _caller: string = "";

  static setAccessible$all(objects: AccessibleObject[], flag: boolean): void {
    for (const each of objects) each.setAccessible(flag);
  }

  setAccessible(flag: boolean): void {
    if (flag && this._isClosed()) {
      const owner = (this as unknown as Member).getDeclaringClass().getName();
      throw new InaccessibleObjectException(`gwtc does not show the private fields of ${owner}`);
    }
    this.accessible = flag;
  }

  /** @final */
  trySetAccessible(): boolean {
    this.accessible = !this._isClosed();
    return this.accessible;
  }

  /** @final */
  canAccess(receiver: unknown): boolean {
    const member = this as unknown as Member;
    const needsReceiver = !Modifier.isStatic(member.getModifiers()) && !is<Constructor<unknown>>(this);
    if (needsReceiver ? !member.getDeclaringClass().isInstance(receiver) : receiver !== null)
      throw new IllegalArgumentException(`${receiver === null ? "null" : "non-null"} object for ${this}`);
    const caller = this._caller;
    this._caller = "";
    return Access.allows(this, caller);
  }

  _isClosed(): boolean {
    return false;
  }

  isAccessible(): boolean {
    return this.accessible;
  }
}
export interface AccessibleObject extends AnnotatedElement {}
