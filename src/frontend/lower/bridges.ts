/** Makes the methods through which a call by one selector reaches an override that has another. */

import { getLocal } from "../../ir/build.ts";
import type * as ir from "../../ir/nodes.ts";
import { isScriptType } from "../interop/meanings.ts";
import { Flag, hasFlag } from "../syntax/flags.ts";
import type { Bridge, TypedClass } from "../typed/tree.ts";
import { isErasedSubtype } from "../types/hierarchy.ts";
import type { MethodSymbol } from "../types/symbols.ts";
import { MethodContext, type UnitContext } from "./context.ts";
import { convert } from "./conversions.ts";
import { returning } from "./ir-builders.ts";
import { methodReference, selectorOf } from "./selectors.ts";

export function lowerBridges(unit: UnitContext, typed: TypedClass, declared: readonly ir.IrMethod[]): ir.IrMethod[] {
  const taken = new Set(declared.map(({ selector }) => selector));
  const context = new MethodContext(unit, unit.scopeOf(typed.symbol), new Set());
  const bridges: ir.IrMethod[] = [];
  for (const { inherited, implementation } of typed.bridges) {
    const selector = selectorOf(inherited);
    if (isScriptType(inherited.owner) || isScriptType(implementation.owner)) continue;
    if (taken.has(selector) || selector === selectorOf(implementation)) continue;
    taken.add(selector);
    bridges.push(forwardingMethod(context, inherited, implementation, unit.position(typed.pos)));
  }
  return bridges;
}

/** A method with the erasure of `from`, which casts its arguments and calls `to` on `this`. */
export function forwardingMethod(
  context: MethodContext,
  from: MethodSymbol,
  to: MethodSymbol,
  position: ir.Position,
): ir.IrMethod {
  const { types } = context;
  const parameters: ir.Local[] = [];
  const args = from.parameters.map((type, index) => {
    const parameter = { name: `arg${index}`, type: types.name(type) };
    parameters.push(parameter);
    // Checked in the JRE too: this is how `compareTo` rejects an object of another class.
    return convert(context, getLocal(parameter), type, to.parameters[index] ?? type, true);
  });
  const isDirect = hasFlag(to.owner, Flag.overlay) && !hasFlag(to, Flag.abstract);
  const call: ir.Expression = {
    kind: "call",
    type: types.name(to.returnType),
    dispatch: isDirect ? "direct" : "virtual",
    method: { owner: isDirect ? to.owner.name : context.scope.name, selector: selectorOf(to) },
    receiver: context.self,
    args,
    nullCheck: false,
  };
  const returnType = types.name(from.returnType);
  const result = returnType === "void" ? call : convert(context, call, to.returnType, from.returnType);
  return {
    selector: selectorOf(from),
    kind: "virtual",
    parameters,
    returnType,
    body: returning(result, returnType),
    position,
  };
}

/** A selector has no result, so the cast that javac's bridge would make is left to the calls. */
export function looseResultsOf(unit: UnitContext, { bridges }: TypedClass): ir.MethodReference[] {
  const isLoose = ({ inherited, implementation }: Bridge) =>
    !isScriptType(inherited.owner) &&
    selectorOf(inherited) === selectorOf(implementation) &&
    !isErasedSubtype(implementation.returnType, inherited.returnType);
  return unit.checked ? bridges.filter(isLoose).map(({ inherited }) => methodReference(inherited)) : [];
}
