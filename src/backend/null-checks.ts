/**
 * A null check is left to the engine where a property access follows with no effect in between: the `TypeError`
 * becomes a `NullPointerException` when it is caught. Elsewhere a helper provokes that same error.
 */

import { type Effects, effectsOf, ownEffects } from "../analysis/effects.ts";
import type { Expression, Statement } from "../ir/nodes.ts";
import { type Block, branches, operandsOf } from "../ir/walk.ts";
import { call, type Js } from "./estree.ts";
import { bare } from "./frame.ts";
import type { Output } from "./output.ts";
import { startsWithAccess } from "./script-order.ts";

export function checkNull(out: Output, value: Js): Js {
  return call(
    out.helper("notNull", () => out.js`x => x ?? x.$`),
    value,
  );
}

/** Whether the statements, if the subject is null, fail on it before they have any of the effects. */
export function failsOnNull(out: Output, statements: Block, subject: Expression, effects: Effects): boolean {
  const isSubject = (operand: Expression | null | undefined) => {
    const node = operand && bare(operand);
    return node?.kind === "getLocal"
      ? subject.kind === "getLocal" && node.local === subject.local
      : node?.kind === "this" && subject.kind === "this";
  };
  const search = (node: Expression): "fails" | "quiet" | "noticeable" => {
    if (node.kind === "sequence") return "noticeable";
    const operands = operandsOf(node);
    for (const operand of branches(node) ? operands.slice(0, 1) : operands) {
      const result = search(operand);
      if (result !== "quiet") return result;
    }
    if (isSubject(operands[0]) && accessesFirstOperand(out, node)) return "fails";
    if (node.kind === "setLocal" && subject.kind === "getLocal" && node.local === subject.local) return "noticeable";
    return (branches(node) ? effectsOf(node, out.program) : ownEffects(node, out.program)) & effects
      ? "noticeable"
      : "quiet";
  };
  for (const statement of statements) {
    const first = firstEvaluated(statement);
    const result = first === null ? "noticeable" : search(first);
    if (result !== "quiet" || statement.kind !== "evaluate") return result === "fails";
  }
  return false;
}

function accessesFirstOperand(out: Output, node: Expression): boolean {
  if (node.kind === "script") return startsWithAccess(out.snippet(node.code));
  if (node.kind === "call") return node.dispatch === "virtual";
  return /^[gs]et(Field|Element)|arrayLength/.test(node.kind);
}

function firstEvaluated(node: Statement): Expression | null {
  if (node.kind === "if" || (node.kind === "loop" && node.testFirst)) return node.test;
  return "value" in node ? node.value : null;
}
