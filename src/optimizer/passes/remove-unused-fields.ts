/** Removes the stores to fields that nothing reads. A counter that only steps itself is not read. */

import type { Field } from "../../analysis/members.ts";
import type { Program } from "../../analysis/program.ts";
import type { Reach } from "../../analysis/reachability.ts";
import { assign, evaluate, getLocal, inPlaceOf, nullCheck, sequence } from "../../ir/build.ts";
import type { Expression, ExpressionOf } from "../../ir/nodes.ts";
import { rewriter } from "../../ir/walk.ts";

type Store = ExpressionOf<"setField" | "setStatic">;

export function removeUnusedFields(program: Program, reach: Reach): void {
  const isUnused = (field: Field) => (reach.readFields.get(field) ?? 0) === (reach.selfSteps.get(field) ?? 0);
  const { block } = rewriter({
    expression: (node) => (isStore(node) && isUnused(program.field(node.field)) ? withoutStore(node) : node),
  });
  const affected = new Set([...reach.writtenFields].flatMap(([field, writers]) => (isUnused(field) ? writers : [])));
  for (const method of affected) method.body = block(method.body);
}

function isStore(node: Expression): node is Store {
  return node.kind === "setField" || node.kind === "setStatic";
}

function withoutStore(node: Store): Expression {
  if (node.kind === "setStatic") return inPlaceOf(node.type, node.value);
  if (!node.nullCheck) return inPlaceOf(node.type, sequence([evaluate(node.receiver)], node.value));
  const receiver = { name: "receiver", type: node.receiver.type };
  const value = { name: "value", type: node.value.type };
  const steps = [assign(receiver, node.receiver), assign(value, node.value), evaluate(nullCheck(getLocal(receiver)))];
  return inPlaceOf(node.type, sequence(steps, getLocal(value)));
}
