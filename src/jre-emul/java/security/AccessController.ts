import { Exception } from "../lang/Exception.ts";
import { RuntimeException } from "../lang/RuntimeException.ts";
import { AccessControlContext } from "./AccessControlContext.ts";
import { AccessControlException } from "./AccessControlException.ts";
import { Permission } from "./Permission.ts";
import { PrivilegedAction } from "./PrivilegedAction.ts";
import { PrivilegedActionException } from "./PrivilegedActionException.ts";
import { PrivilegedExceptionAction } from "./PrivilegedExceptionAction.ts";

/**
 * Runs actions. As in the JDK since 24, there are no privileges to gain.
 * @final
 */
export class AccessController {
  private static readonly CONTEXT: AccessControlContext = new AccessControlContext();

  private constructor() {}

  static doPrivileged<T>(action: PrivilegedAction<T>, context: AccessControlContext | null = null): T {
    return action.run();
  }

  /** @throws PrivilegedActionException */
  static doPrivileged$checked<T>(action: PrivilegedExceptionAction<T>, context: AccessControlContext | null = null): T {
    try {
      return action.run();
    } catch (e) {
      if (!(e instanceof Exception)) throw e;
      if (is<RuntimeException>(e)) throw e as RuntimeException;
      throw new PrivilegedActionException(e);
    }
  }

  static getContext(): AccessControlContext {
    return AccessController.CONTEXT;
  }

  static checkPermission(permission: Permission): void {
    throw new AccessControlException("checking permissions is not supported");
  }
}
