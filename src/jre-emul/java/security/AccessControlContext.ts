import { AccessController } from "./AccessController.ts";
import { Permission } from "./Permission.ts";

/**
 * What `AccessController` takes to limit an action. It limits nothing.
 * @final
 */
export class AccessControlContext {
  /** @internal */
  constructor() {}

  checkPermission(permission: Permission): void {
    AccessController.checkPermission(permission);
  }
}
