import { Permission } from "../security/Permission.ts";
import { SecurityException } from "./SecurityException.ts";

/** As in the JDK since 24, none can be installed, and one that is asked denies everything. */
export class SecurityManager {
  checkPermission(permission: Permission, context: unknown = null): void {
    throw new SecurityException();
  }

  checkPropertyAccess(key: string): void {
    throw new SecurityException();
  }

  checkPropertiesAccess(): void {
    throw new SecurityException();
  }

  checkPackageAccess(name: string): void {
    throw new SecurityException();
  }

  checkExit(status: int): void {
    throw new SecurityException();
  }
}
