import { SecurityException } from "../lang/SecurityException.ts";
import { Permission } from "./Permission.ts";

/** A permission was denied. */
export class AccessControlException extends SecurityException {
  constructor(
    message: string,
    private readonly permission: Permission | null = null,
  ) {
    super(message);
  }

  getPermission(): Permission | null {
    return this.permission;
  }
}
