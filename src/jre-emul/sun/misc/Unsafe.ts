import { Access } from "../../gwtc/reflect/Access.ts";
import { Class } from "../../java/lang/Class.ts";

/**
 * Has only what serializers use, to make an object without running a constructor.
 * @final
 */
export class Unsafe {
  static readonly theUnsafe: Unsafe = new Unsafe();

  private constructor() {}

  /** @throws InstantiationException */
  allocateInstance(type: Class<unknown>): unknown {
    return Access.allocate(type);
  }
}
