/**
 * Moves the statements of `sequence` expressions out into the enclosing block, keeping the order of evaluation.
 * A sequence that is left holds only `evaluate` statements, so JavaScript's comma can stand for it.
 */

import { assign, evaluate, getLocal, ifStatement, inPlaceOf, NOTHING, not, sequence, TRUE } from "./build.ts";
import { changed, copyNode } from "./copy.ts";
import type { Expression, ExpressionOf, Position, Statement, StatementOf } from "./nodes.ts";
import { containsExpression } from "./search.ts";
import { type Block, branches, mapBlock, mapParts, operandsOf, rewriter, withOperands } from "./walk.ts";

export function unnestSequences(body: Block): Block {
  return hasSequence(body) ? unnestBlock(body) : body;
}

function hasSequence(tree: Block | Expression): boolean {
  return containsExpression(tree, isSequence);
}

function isSequence({ kind }: Expression): boolean {
  return kind === "sequence";
}

function unnestBlock(body: Block): Block {
  return mapBlock(body, unnestStatement);
}

function unnestStatement(node: Statement): Statement | Block {
  if (node.kind === "loop") return unnestLoop(node);
  const isEvaluated = node.kind === "evaluate";
  if (isEvaluated && !hasSequence(node.value)) return node;
  const before: Statement[] = [];
  const result = mapParts(
    node,
    (value) => (isEvaluated || hasSequence(value) ? lift(value, before) : value),
    unnestBlock,
  );
  const isIdle = result.kind === "evaluate" && (result.value.kind === "literal" || result.value.kind === "getLocal");
  if (before.length === 0 && !isIdle) return result;
  const placed = before.map((each) => placeAt(each, node.position));
  return isIdle ? placed : [...placed, result];
}

function placeAt(node: Statement, position: Position | undefined): Statement {
  return node.position !== undefined || position === undefined ? node : changed(node, { position });
}

function isExpressionList(statements: Block): boolean {
  return statements.every(({ kind }) => kind === "evaluate");
}

/** Appends to `before` the statements that must run first, and gives what is left of the expression. */
function lift(node: Expression, before: Statement[]): Expression {
  if (node.kind === "sequence") {
    for (const statement of unnestBlock(node.statements)) before.push(statement);
    return inPlaceOf(node.type, lift(node.value, before));
  }
  if (node.kind === "conditional") return liftConditional(node, before);
  if (node.kind === "binary" && branches(node)) return liftLogical(node, before);
  const operands = operandsOf(node);
  if (operands.length === 0) return node;
  const values: Expression[] = [];
  for (const operand of operands) {
    const mark = before.length;
    const value = lift(operand, before);
    const stays = before.length > mark && values.length > 0 ? keepOrder(values, before, mark) : [];
    values.push(sequenceLike(operand, stays, value));
  }
  return values.every((value, index) => value === operands[index]) ? node : withOperands(node, values);
}

/** A sequence of these parts, which is the original if that has the same. */
function sequenceLike(original: Expression, statements: Block, value: Expression): Expression {
  const isSame =
    original.kind === "sequence" &&
    value === original.value &&
    statements.length === original.statements.length &&
    statements.every((statement, index) => statement === original.statements[index]);
  return isSame && statements.length > 0 ? original : sequence(statements, value);
}

/**
 * The statements from `mark` on belong to an operand, and must not run before the earlier ones are evaluated. Gives
 * those that stay in the operand.
 */
function keepOrder(earlier: Expression[], before: Statement[], mark: number): Block {
  const own = before.splice(mark);
  const isUnaffected = (operand: Expression) =>
    operand.kind === "literal" ||
    operand.kind === "this" ||
    (operand.kind === "getLocal" &&
      !containsExpression(own, (node) => node.kind === "setLocal" && node.local === operand.local));
  if (isExpressionList(own) && !earlier.every(isUnaffected)) return own;
  for (const [index, operand] of earlier.entries()) {
    if (isUnaffected(operand)) continue;
    const saved = { name: "operand", type: operand.type };
    before.push(assign(saved, operand));
    earlier[index] = getLocal(saved);
  }
  for (const statement of own) before.push(statement);
  return [];
}

/** An expression that may not be evaluated, or may be evaluated many times, with the statements it needs. */
interface Branch {
  readonly statements: Statement[];
  readonly value: Expression;
  /** The whole as one expression, if JavaScript can say it so. */
  readonly whole: Expression | null;
}

function branchOf(node: Expression): Branch {
  const statements: Statement[] = [];
  const value = lift(node, statements);
  return { statements, value, whole: isExpressionList(statements) ? sequenceLike(node, statements, value) : null };
}

function liftConditional(node: ExpressionOf<"conditional">, before: Statement[]): Expression {
  const test = lift(node.test, before);
  const [consequent, alternative] = [branchOf(node.consequent), branchOf(node.alternative)];
  if (consequent.whole && alternative.whole) return withOperands(node, [test, consequent.whole, alternative.whole]);
  const result = node.type === "void" ? null : { name: "chosen", type: node.type };
  const blockOf = ({ statements, value }: Branch) => [...statements, result ? assign(result, value) : evaluate(value)];
  before.push(ifStatement(test, blockOf(consequent), blockOf(alternative)));
  return result ? getLocal(result) : NOTHING;
}

function liftLogical(node: ExpressionOf<"binary">, before: Statement[]): Expression {
  const left = lift(node.left, before);
  const right = branchOf(node.right);
  if (right.whole) return withOperands(node, [left, right.whole]);
  const result = { name: "holds", type: "boolean" };
  const goesOn = node.operator === "&&" ? getLocal(result) : not(getLocal(result));
  before.push(assign(result, left), ifStatement(goesOn, [...right.statements, assign(result, right.value)], []));
  return getLocal(result);
}

function unnestLoop(loop: StatementOf<"loop">): Statement {
  const test = branchOf(loop.test);
  const updates = loop.update.map(branchOf);
  const wholeUpdates = updates.flatMap(({ whole }) => whole ?? []);
  const keepsUpdate = wholeUpdates.length === updates.length && (loop.testFirst || test.whole !== null);
  const update = wholeUpdates.every((each, index) => each === loop.update[index]) ? loop.update : wholeUpdates;
  let body = unnestBlock(loop.body);
  if (test.whole && keepsUpdate) {
    const isSame = test.whole === loop.test && update === loop.update && body === loop.body;
    return isSame ? loop : changed(loop, { test: test.whole, update, body });
  }
  if (!keepsUpdate) {
    body = [untilContinue(loop, body), ...updates.flatMap(({ statements, value }) => [...statements, evaluate(value)])];
  }
  if (test.whole === null) {
    const exit = [
      ...test.statements,
      ifStatement(not(test.value), [copyNode({ kind: "break", label: loop.label })], []),
    ];
    body = loop.testFirst ? [...exit, ...body] : [...body, ...exit];
  }
  return changed(loop, { test: test.whole ?? TRUE, body, update: keepsUpdate ? update : [] });
}

/** The body as a block that a `continue` of the loop leaves, so that statements can follow it. */
function untilContinue(loop: StatementOf<"loop">, body: Block): Statement {
  const label = { name: "iteration" };
  const { block } = rewriter({
    statement: (node) =>
      node.kind === "continue" && node.label === loop.label ? changed(node, { kind: "break", label }) : node,
  });
  return copyNode({ kind: "labeled", label, body: block(body) });
}
