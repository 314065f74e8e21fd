/**
 * A `String` is JavaScript's primitive, so `==` compares its text. One that `new` makes for a final field is there to
 * be told from all others, and gets an identity.
 */

import type * as ir from "../../ir/nodes.ts";
import { STRING } from "../../ir/types.ts";
import { Flag, hasFlag } from "../syntax/flags.ts";
import { isOfJdk } from "../syntax/releases.ts";
import type { Expression } from "../typed/tree.ts";
import type { FieldSymbol } from "../types/symbols.ts";
import { isClassNamed } from "../types/types.ts";
import { intrinsic } from "./ir-builders.ts";

/** `value` is what `source` has been lowered to. */
export function valueForField(field: FieldSymbol, source: Expression, value: ir.Expression): ir.Expression {
  if (source.kind !== "new" || source.method.owner.name !== STRING || isOfJdk(field.owner)) return value;
  // An instance's field that is made from bytes or characters holds data.
  const isCopy = source.method.parameters.every((type) => isClassNamed(type, STRING));
  const isSentinel = hasFlag(field, Flag.final) && (isCopy || hasFlag(field, Flag.static));
  return isSentinel ? intrinsic("stringObject", STRING, [value]) : value;
}
