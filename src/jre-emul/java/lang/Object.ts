import { signal } from "../../gwtc/concurrent/monitors.ts";
import { identityHash } from "../../gwtc/lang/identity.ts";
import { Type } from "../../gwtc/runtime/Type.ts";
import { Class } from "./Class.ts";
import { Cloneable } from "./Cloneable.ts";
import { CloneNotSupportedException } from "./CloneNotSupportedException.ts";
import { Integer } from "./Integer.ts";
import { Thread } from "./Thread.ts";

/** The root of all classes. */
export class Object {
  equals(other: unknown): boolean {
    return this === other;
  }

  hashCode(): int {
    return identityHash(this);
  }

  toString(): string {
    return `${Type.of(this).name()}@${Integer.toHexString(this.hashCode())}`;
  }

  /** @final */
  getClass(): Class<unknown> {
    return Class.forType(Type.of(this));
  }

  /** @throws CloneNotSupportedException */
  protected clone(): unknown {
    if (!is<Cloneable>(this)) throw new CloneNotSupportedException(Type.of(this).name());
    return intrinsic<unknown>("cloneObject", this);
  }

  /**
   * Only a program's own code calls it.
   * @throws Throwable
   */
  protected finalize(): void {}

  /**
   * @final
   * @throws InterruptedException
   */
  wait(millis: long = 0n, nanos: int = 0): void {
    Thread._await(this, millis, nanos);
  }

  /** @final */
  notify(): void {
    signal(this);
  }

  /** @final */
  notifyAll(): void {
    signal(this);
  }
}
