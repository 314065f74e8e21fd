/** GWT 2's rules for a subclass of `JavaScriptObject`, whose instances have nothing to dispatch on or to keep fields in. */

import { Flag, hasFlag } from "../syntax/flags.ts";
import type { TypedClass } from "../typed/tree.ts";
import type { UnitContext } from "./context.ts";

export function checkOverlayRules(unit: UnitContext, { symbol, members, pos }: TypedClass): void {
  const what = `the JavaScriptObject ${symbol.simpleName}`;
  if (symbol.isInner) unit.error(pos, `${what} must be static`);
  for (const member of members) {
    if (member.kind === "class" || member.kind === "initializer" || hasFlag(member.symbol, Flag.static)) continue;
    const { name } = member.symbol;
    if (member.kind === "field") {
      unit.error(member.pos, `${what} cannot have the instance field ${name}`, "keep it in a property, through JSNI");
    } else if (name === "<init>") {
      const isEmpty = member.body?.kind === "block" && member.body.statements.length <= 1;
      if (!isEmpty || member.parameters.length > 0 || !hasFlag(member.symbol, Flag.protected))
        unit.error(member.pos || pos, `${what} must have just this constructor: protected ${symbol.simpleName}() {}`);
    } else if (!hasFlag(member.symbol, Flag.final | Flag.private) && !hasFlag(symbol, Flag.final)) {
      unit.error(member.pos, `${name} of ${what} must be final, since it is chosen by the static type`);
    }
  }
}
