/** Finds the exported members that need what a browser lacks, so that the library can do without them. */

import type { Linkage } from "../analysis/linkage.ts";
import type { Method } from "../analysis/members.ts";
import { interned } from "../collections/interned.ts";
import { isOfJdk } from "../frontend/syntax/releases.ts";
import type { FieldSymbol, MethodSymbol } from "../frontend/types/symbols.ts";
import type { Bridge } from "./bridge.ts";

/** Each with the reason. A fault stays an error if no member alone leads to it, or if a sources jar would mend it. */
export function refusedMembers(
  { faults, reach }: Linkage,
  bridge: Bridge,
  asksForSources: (hint: string) => boolean,
): Map<FieldSymbol | MethodSymbol, string> {
  const callers = new Map<Method, Method[]>();
  for (const [method, { caller, callees }] of reach.methods) {
    if (caller !== null) interned(callers, method, () => []).push(caller);
    for (const callee of callees) interned(callers, callee, () => []).push(method);
  }
  const refused = new Map<FieldSymbol | MethodSymbol, string>();
  for (const { fault, method } of faults) {
    if (fault.isTolerated || fault.missing === null || fault.hints.some(asksForSources)) continue;
    const above = new Set([method]);
    for (const each of above) {
      const member = each.position.file === "" ? bridge.origins.get(each.selector) : undefined;
      if (member === undefined) for (const caller of callers.get(each) ?? []) above.add(caller);
      else if (!isOfJdk(member.owner) && !refused.has(member))
        refused.set(
          member,
          `it needs ${fault.missing}, which is missing (${fault.position.file}:${fault.position.line})`,
        );
    }
  }
  return refused;
}
