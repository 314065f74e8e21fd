/** A constant that `@GwtIncompatible` marks in a jar is read through a method, which runs its initializer the first time. */

import { evaluate, ifStatement, NULL } from "../../ir/build.ts";
import type * as ir from "../../ir/nodes.ts";
import { Flag, hasFlag } from "../syntax/flags.ts";
import type { Expression, TypedField } from "../typed/tree.ts";
import type { FieldSymbol } from "../types/symbols.ts";
import { startedInStaticCode } from "./class-initialization.ts";
import type { UnitContext } from "./context.ts";
import { MethodContext } from "./context.ts";
import { lowerAs } from "./expressions.ts";
import { lowerUnlessFaulty } from "./faults.ts";
import { binary, returning } from "./ir-builders.ts";

export function isDeferred(field: FieldSymbol): boolean {
  return hasFlag(field, Flag.incompatible) && field.constant() === undefined;
}

export function readerOf({ owner, name }: FieldSymbol): ir.MethodReference {
  return { owner: owner.name, selector: `<read>${name}()` };
}

/** The initializer of one whose value is null runs again. */
export function lowerReader(unit: UnitContext, member: TypedField, init: Expression): ir.IrMethod {
  const { symbol, pos } = member;
  const context = new MethodContext(unit, unit.scopeOf(symbol.owner), startedInStaticCode(symbol.owner));
  const access = { type: context.types.name(symbol.type), field: unit.fieldReference(symbol) };
  const read = (): ir.Expression => ({ kind: "getStatic", ...access });
  const isUnset = binary("==", "reference", read(), NULL);
  const store = lowerUnlessFaulty(unit, member, () => [
    evaluate({ kind: "setStatic", ...access, value: lowerAs(context, init, symbol.type) }),
  ]);
  const body = [ifStatement(isUnset, store, []), ...returning(read(), access.type)];
  return {
    selector: readerOf(symbol).selector,
    kind: "static",
    parameters: [],
    returnType: access.type,
    body,
    position: unit.position(pos),
  };
}
