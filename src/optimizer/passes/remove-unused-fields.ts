/** Removes the stores to fields that nothing reads. A counter that only steps itself is not read. */
import { assign, evaluate, getLocal, inPlaceOf, nullCheck, sequence } from "../../ir/build.ts";
import type { Expression, ExpressionOf } from "../../ir/nodes.ts";
import { walk } from "../../ir/search.ts";
import { rewriter } from "../../ir/walk.ts";
import type { Field, Method } from "../members.ts";
import type { Program } from "../program.ts";
import type { Reach } from "../reachability.ts";

type Store = ExpressionOf<"setField" | "setStatic">;

export function removeUnusedFields(program: Program, reach: Reach): void {
  const reads = new Map<Field, number>();
  const writers = new Map<Field, Method[]>();
  const count = (field: Field, change: number) => reads.set(field, (reads.get(field) ?? 0) + change);
  for (const method of reach.methods.keys()) {
    walk(
      method.body,
      (node) => {
        if (node.kind === "getField" || node.kind === "getStatic") count(program.field(node.field), 1);
        if (!isStore(node)) return;
        const field = program.field(node.field);
        const methods = writers.get(field) ?? [];
        if (methods.at(-1) !== method) methods.push(method);
        writers.set(field, methods);
      },
      (node) => {
        if (node.kind === "evaluate" && isStore(node.value) && stepsItself(node.value))
          count(program.field(node.value.field), -1);
      },
    );
  }
  const isUnused = (field: Field) => (reads.get(field) ?? 0) === 0;
  const { block } = rewriter({
    expression: (node) => (isStore(node) && isUnused(program.field(node.field)) ? withoutStore(node) : node),
  });
  const affected = new Set([...writers].flatMap(([field, methods]) => (isUnused(field) ? methods : [])));
  for (const method of affected) method.body = block(method.body);
}

function isStore(node: Expression): node is Store {
  return node.kind === "setField" || node.kind === "setStatic";
}

function stepsItself({ field, value }: Store): boolean {
  if (value.kind !== "binary" || (value.operator !== "+" && value.operator !== "-")) return false;
  const { left } = value;
  return (
    (left.kind === "getField" || left.kind === "getStatic") &&
    left.field.owner === field.owner &&
    left.field.name === field.name
  );
}

function withoutStore(node: Store): Expression {
  if (node.kind === "setStatic") return inPlaceOf(node.type, node.value);
  if (!node.nullCheck) return inPlaceOf(node.type, sequence([evaluate(node.receiver)], node.value));
  const receiver = { name: "receiver", type: node.receiver.type };
  const value = { name: "value", type: node.value.type };
  const steps = [assign(receiver, node.receiver), assign(value, node.value), evaluate(nullCheck(getLocal(receiver)))];
  return inPlaceOf(node.type, sequence(steps, getLocal(value)));
}
