/** With GWT's semantics, an expression makes the checks that GWT's output makes, and fails as that does. */

import { assign, evaluate, getLocal, ifStatement, NULL, nullCheck, sequence, staticCall } from "../ir/build.ts";
import { changed, copyNode } from "../ir/copy.ts";
import type { Expression, ExpressionOf, IrType, Local, Statement } from "../ir/nodes.ts";
import { isReference, OBJECT, STRING } from "../ir/types.ts";
import { operandsOf } from "../ir/walk.ts";
import type { Program } from "./program.ts";
import { BOOLEAN, DOUBLE, SUPPORT } from "./support.ts";

const STRING_METHODS = /^(?:equals|equalsIgnoreCase|contentEquals|compareTo|concat|intern|toString)\(/;
const CHECKS_ARGUMENT = /^(?:compareTo|concat)\(/;

/** Unlike a `nullCheck`, it throws a `NullPointerException` of its own, without a message. */
export function withOwnNullCheck(value: Expression): Expression {
  const checked = localFor(value);
  return sequence([assign(checked, value), throwIfNull(checked)], nullCheck(getLocal(checked)));
}

function localFor({ type }: Expression): Local {
  return { name: "checked", type: type === "null" ? OBJECT : type };
}

function throwIfNull(local: Local): Statement {
  const isNull = copyNode({
    kind: "binary",
    type: "boolean",
    operator: "==",
    operandType: "reference",
    left: getLocal(local),
    right: NULL,
    zeroCheck: false,
  });
  return ifStatement(isNull, [evaluate(staticCall(SUPPORT.requireNonNull, OBJECT, [NULL]))], []);
}

/** What GWT does not check goes on with JavaScript's value. */
export function asInGwt(node: Expression, program: Program, isOfJre: boolean): Expression {
  const isForeign = (type: IrType) => isReference(type) && program.classOf(type).representation === "foreign";
  switch (node.kind) {
    case "getElement":
    case "setElement":
      return changed(node, { boundsCheck: false });
    case "binary":
      return node.zeroCheck && node.operandType === "int" ? changed(node, { zeroCheck: false }) : node;
    case "call":
      if (program.facts.catchesNull && throwsForNull(node)) return withCheckedOperands(node);
      return node.dispatch === "direct" && isForeign(node.method.owner) ? changed(node, { nullCheck: false }) : node;
    case "nullCheck":
      // Where gwtc's JRE asks for a check, GWT's throws an exception of its own.
      return isOfJre && program.facts.catchesNull ? withOwnNullCheck(node.operand) : node;
    case "cast":
      return isForeign(node.type) && isForeign(node.operand.type) ? changed(node, { checked: false }) : node;
    default:
      return node;
  }
}

/** `Boolean`, `Double` and a few methods of `String` test for null in GWT. Elsewhere the engine's error is thrown. */
function throwsForNull({ receiver, method: { owner, selector } }: ExpressionOf<"call">): boolean {
  return (
    receiver !== null && (owner === BOOLEAN || owner === DOUBLE || (owner === STRING && STRING_METHODS.test(selector)))
  );
}

function withCheckedOperands(node: ExpressionOf<"call">): Expression {
  const operands = operandsOf(node);
  const locals = operands.map(localFor);
  const checked = locals.slice(node.nullCheck ? 0 : 1, CHECKS_ARGUMENT.test(node.method.selector) ? 2 : 1);
  if (checked.length === 0) return node;
  const [receiver = null, ...args] = locals.map(getLocal);
  return sequence(
    [...locals.map((local, index) => assign(local, operands[index] as Expression)), ...checked.map(throwIfNull)],
    changed(node, { receiver, args }),
  );
}
