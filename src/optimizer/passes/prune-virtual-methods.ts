/**
 * A method that no virtual call runs is no longer virtual. Later passes change such a method's signature or leave it
 * behind, so a later analysis that is less precise must not find it again.
 */

import type { Method } from "../../analysis/members.ts";
import type { Program } from "../../analysis/program.ts";

export function pruneVirtualMethods(program: Program, targets: ReadonlySet<Method>): void {
  for (const method of program.methods) if (method.kind === "virtual" && !targets.has(method)) method.kind = "direct";
}
