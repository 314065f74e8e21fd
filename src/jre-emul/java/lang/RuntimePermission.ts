import { BasicPermission } from "../security/BasicPermission.ts";

/**
 * A right over the runtime.
 * @final
 */
export class RuntimePermission extends BasicPermission {
  constructor(name: string, actions: string | null = null) {
    super(name, actions);
  }
}
