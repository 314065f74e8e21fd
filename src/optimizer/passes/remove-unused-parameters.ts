/**
 * Removes the parameters, the receiver and the result that a method or its callers do not use, where every call names
 * the method. The arguments are still evaluated.
 */

import { isRemovable } from "../../analysis/effects.ts";
import type { Method } from "../../analysis/members.ts";
import type { Program } from "../../analysis/program.ts";
import type { Reach } from "../../analysis/reachability.ts";
import { assign, evaluate, getLocal, nullCheck, sequence } from "../../ir/build.ts";
import { changed } from "../../ir/copy.ts";
import type { Expression, ExpressionOf } from "../../ir/nodes.ts";
import { containsExpression } from "../../ir/search.ts";
import { operandsOf, rewriter } from "../../ir/walk.ts";

interface Change {
  readonly keepsReceiver: boolean;
  readonly keepsParameter: readonly boolean[];
  readonly dropsResult: boolean;
}

export function removeUnusedParameters(program: Program, reach: Reach): void {
  const changes = new Map<Method, Change>();
  for (const [method, { isPinned, isDispatched, calls, callsForEffect, creations }] of reach.methods) {
    if (isPinned || isDispatched) continue;
    const { body } = method;
    const keepsReceiver =
      method.hasReceiver && (creations > 0 || containsExpression(body, ({ kind }) => kind === "this"));
    const keepsParameter = method.parameters.map((parameter) =>
      containsExpression(
        body,
        (node) => (node.kind === "getLocal" || node.kind === "setLocal") && node.local === parameter,
      ),
    );
    const dropsResult = method.returnType !== "void" && callsForEffect === calls;
    if (dropsResult || keepsReceiver !== method.hasReceiver || keepsParameter.includes(false)) {
      changes.set(method, { keepsReceiver, keepsParameter, dropsResult });
    }
  }
  const { block } = rewriter({
    expression(node) {
      if (node.kind !== "new" && (node.kind !== "call" || node.dispatch === "virtual")) return node;
      const change = changes.get(program.method(node.method));
      return change === undefined ? node : changeCall(node, change, program);
    },
  });
  for (const [method, { callees }] of reach.methods)
    if (callees.some((callee) => changes.has(callee))) method.body = block(method.body);
  for (const [method, change] of changes) changeMethod(method, change);
}

function changeMethod(method: Method, { keepsReceiver, keepsParameter, dropsResult }: Change): void {
  method.parameters = method.parameters.filter((_, index) => keepsParameter[index]);
  if (!keepsReceiver) method.kind = "static";
  if (!dropsResult) return;
  method.returnType = "void";
  method.body = rewriter({
    statement: (node) =>
      node.kind === "return" && node.value
        ? [evaluate(node.value, node.position), changed(node, { value: null })]
        : node,
  }).block(method.body);
}

function changeCall(node: ExpressionOf<"call" | "new">, change: Change, program: Program): Expression {
  const hasReceiver = node.kind === "call" && node.receiver !== null;
  const keeps = hasReceiver ? [change.keepsReceiver, ...change.keepsParameter] : change.keepsParameter;
  const checksApart = node.kind === "call" && node.nullCheck && !change.keepsReceiver;
  const originals = operandsOf(node);
  const needsSteps = checksApart || originals.some((each, index) => !keeps[index] && !isRemovable(each, program));
  const saved = needsSteps ? originals.map((value) => ({ local: { name: "argument", type: value.type }, value })) : [];
  const steps = saved.map(({ local, value }) => assign(local, value));
  const operands = needsSteps ? saved.map(({ local }) => getLocal(local)) : originals;
  if (checksApart && operands[0] !== undefined) steps.push(evaluate(nullCheck(operands[0])));
  const kept = operands.filter((_, index) => keeps[index]);
  if (node.kind === "new") return sequence(steps, changed(node, { args: kept }));
  const type = change.dropsResult ? "void" : node.type;
  if (change.keepsReceiver)
    return sequence(steps, changed(node, { type, receiver: kept[0] ?? null, args: kept.slice(1) }));
  return sequence(steps, changed(node, { type, dispatch: "static", receiver: null, args: kept, nullCheck: false }));
}
