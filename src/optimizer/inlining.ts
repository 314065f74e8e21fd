/** Puts a copy of a method's body in the place of a call. */

import { effectsOf, NOTICEABLE } from "../analysis/effects.ts";
import type { Method } from "../analysis/members.ts";
import type { Program } from "../analysis/program.ts";
import { assign, evaluate, getLocal, inPlaceOf, movedFrom, nullCheck, sequence, zeroOf } from "../ir/build.ts";
import { canComplete } from "../ir/completion.ts";
import { changed, copyNode } from "../ir/copy.ts";
import type { Expression, ExpressionOf, Label, Local, Statement } from "../ir/nodes.ts";
import { containsExpression, containsStatement } from "../ir/search.ts";
import { type Block, operandsOf, rewriter } from "../ir/walk.ts";
import { withoutFinalJump } from "./passes/remove-dead-code.ts";

/** Beyond this, the `if`s around early returns are not nested any deeper. */
const DEEPEST_RETURN = 8;

export function inlineBody(call: ExpressionOf<"call">, target: Method, program: Program): Expression {
  const steps: Statement[] = [];
  const locals = new Map<Local, Expression>();
  const operands = operandsOf(call);
  const bind = (
    index: number,
    local: Local,
    isReassigned: boolean,
    value = operands[index] as Expression,
  ): Expression => {
    const isAssigned = (node: Expression) =>
      node.kind === "setLocal" && value.kind === "getLocal" && node.local === value.local;
    const isStable =
      value.kind === "this" ||
      (value.kind === "getLocal" && !operands.slice(index + 1).some((each) => containsExpression(each, isAssigned)));
    if (isStable && !isReassigned) return inPlaceOf(local.type, value);
    const copy = { ...local };
    steps.push(assign(copy, value, call.position));
    return getLocal(copy);
  };
  const { receiver } = call;
  const checksAtOnce =
    call.nullCheck &&
    receiver?.kind !== "getLocal" &&
    call.args.every((arg) => (effectsOf(arg, program) & NOTICEABLE) === 0);
  const self =
    receiver && bind(0, { name: "self", type: receiver.type }, false, checksAtOnce ? nullCheck(receiver) : receiver);
  for (const [index, parameter] of target.parameters.entries()) {
    const isReassigned = containsExpression(
      target.body,
      (node) => node.kind === "setLocal" && node.local === parameter,
    );
    locals.set(parameter, bind(index + (receiver === null ? 0 : 1), parameter, isReassigned));
  }
  if (self !== null && call.nullCheck && !checksAtOnce) steps.push(evaluate(nullCheck(self), call.position));
  const body = copyBody(target.body, locals, self);
  const last = body.at(-1);
  if (!containsStatement(last?.kind === "return" ? body.slice(0, -1) : body, ({ kind }) => kind === "return")) {
    if (last?.kind !== "return") return sequence([...steps, ...body], zeroOf(call.type));
    return sequence([...steps, ...body.slice(0, -1)], last.value ? movedFrom(last, last.value) : zeroOf(call.type));
  }
  const result = call.type === "void" ? null : { name: "result", type: call.type };
  const label = { name: "inlined" };
  const block: Statement = copyNode({
    kind: "labeled",
    label,
    body: withoutReturns(nestAfterReturns(body, 0), result, label),
  });
  return sequence([...steps, block], result === null ? zeroOf(call.type) : getLocal(result));
}

/** The body with locals and labels of its own. `values` gives what stands for each parameter. */
function copyBody(body: Block, values: Map<Local, Expression>, self: Expression | null): Block {
  const labels = new Map<Label, Label>();
  const valueFor = (local: Local) => {
    const value = values.get(local) ?? getLocal({ ...local });
    values.set(local, value);
    return value;
  };
  const variableFor = (local: Local) => (valueFor(local) as ExpressionOf<"getLocal">).local;
  return rewriter({
    expression(node) {
      if (node.kind === "this") return self ?? node;
      if (node.kind === "getLocal") return inPlaceOf(node.type, valueFor(node.local));
      return node.kind === "setLocal" ? changed(node, { local: variableFor(node.local) }) : node;
    },
    statement(node) {
      if (node.kind === "try")
        return changed(node, { catches: node.catches.map((each) => ({ ...each, local: variableFor(each.local) })) });
      if (!("label" in node)) return node;
      const label = labels.get(node.label) ?? { ...node.label };
      labels.set(node.label, label);
      return changed(node, { label });
    },
  }).block(body);
}

/** What follows `if (test) return;` becomes its `else`, so that the return is the last thing done and needs no jump. */
function nestAfterReturns(body: Block, depth: number): Block {
  const index = body.findIndex((node) => containsStatement([node], ({ kind }) => kind === "return"));
  const guard = body[index];
  if (guard?.kind !== "if" || canComplete(guard.consequent) || depth > DEEPEST_RETURN) return body;
  const consequent = nestAfterReturns(guard.consequent, depth + 1);
  const alternative = nestAfterReturns([...guard.alternative, ...body.slice(index + 1)], depth + 1);
  return [...body.slice(0, index), changed(guard, { consequent, alternative })];
}

function withoutReturns(body: Block, result: Local | null, label: Label): Block {
  const replaced = rewriter({
    statement(node) {
      if (node.kind !== "return") return node;
      const value =
        node.value === null ? [] : [result ? assign(result, node.value, node.position) : evaluate(node.value)];
      return [...value, copyNode({ kind: "break", label })];
    },
  }).block(body);
  return withoutFinalJump(replaced, (jump) => jump.kind === "break" && jump.label === label);
}
