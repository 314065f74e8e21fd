/** Lowers statements. Blocks disappear, since a local of the IR lives for its whole method. */

import { atOffset } from "../../diagnostics/bug-position.ts";
import { assign, evaluate, getLocal, literal, NULL, not, setLocal, TRUE } from "../../ir/build.ts";
import { changed } from "../../ir/copy.ts";
import type * as ir from "../../ir/nodes.ts";
import type { Expression, ForEach, If, Loop, Statement, Try } from "../typed/tree.ts";
import { BOOLEAN, erasure } from "../types/types.ts";
import type { MethodContext } from "./context.ts";
import { concat, concatPart, convert, narrow } from "./conversions.ts";
import { lowerAs, lowerExpression, lowerForEffect, lowerNonNull, lowerTyped, mayBeNull } from "./expressions.ts";
import { lowerUnlessFaulty } from "./faults.ts";
import { and, binary, effectsOf, intrinsic, THROWABLE, throwNew } from "./ir-builders.ts";
import * as runtime from "./runtime-members.ts";
import { lowerSwitch } from "./switches.ts";

export function lowerStatements(context: MethodContext, nodes: readonly Statement[]): ir.Statement[] {
  const lowered: ir.Statement[] = [];
  for (const node of nodes) {
    let statements: ir.Statement[];
    try {
      statements = lowerUnlessFaulty(context.unit, node, () => lowerStatement(context, node));
    } catch (error) {
      throw atOffset(error, context.unit.input.unit.file, node.pos);
    }
    if (statements.length === 0) continue;
    const position = context.unit.position(node.pos);
    for (const statement of statements) lowered.push(statement.position ? statement : changed(statement, { position }));
    // What follows cannot run, so it need not be in the output.
    if (statements[0]?.kind === "throw" && statements[0].fault?.isTolerated) break;
  }
  return lowered;
}

function lowerStatement(context: MethodContext, node: Statement): ir.Statement[] {
  switch (node.kind) {
    case "block":
      return lowerStatements(context, node.statements);
    case "local":
      if (node.init === null || node.symbol.constant !== undefined) return [];
      return [assign(context.local(node.symbol), lowerAs(context, node.init, node.symbol.type))];
    case "class":
    case "empty":
      return [];
    case "constructorCall":
      throw new Error("a constructor call must stand directly in the body of a constructor");
    case "expression":
      return effectsOf(lowerForEffect(context, node.expression));
    case "if":
      return [lowerIf(context, node)];
    case "loop":
      return lowerLoop(context, node);
    case "forEach":
      return erasure(node.iterable.type).kind === "array"
        ? lowerArrayLoop(context, node)
        : lowerIterableLoop(context, node);
    case "switch":
      return lowerSwitch(context, node, node.exhaustive);
    case "try":
      return lowerTry(context, node);
    case "labeled":
      return [{ kind: "labeled", label: context.label(node.target), body: lowerStatements(context, [node.body]) }];
    case "break":
    case "continue":
      return [{ kind: node.kind, label: context.label(node.target) }];
    case "return":
      return node.value === null ? [{ kind: "return", value: null }] : lowerReturn(context, node.value);
    case "yield": {
      const lowerYield = context.yields.get(node.target);
      if (lowerYield === undefined) throw new Error("a yield is outside its switch expression");
      return lowerYield(node.value);
    }
    case "throw": {
      const value = narrow(context, lowerTyped(context, node.value), THROWABLE);
      return [{ kind: "throw", value, nullCheck: mayBeNull(node.value) }];
    }
    case "synchronized":
      return [...effectsOf(lowerNonNull(context, node.lock)), ...lowerStatements(context, node.body.statements)];
    case "assert":
      return [lowerAssert(context, node.test, node.message)];
  }
}

function lowerReturn(context: MethodContext, node: Expression): ir.Statement[] {
  const { returnType, declaredReturnType, types } = context;
  if (types.name(declaredReturnType) === "void") {
    return [...effectsOf(lowerForEffect(context, node)), { kind: "return", value: null }];
  }
  // No conversion is left that could throw into a catch of the switch, so each yield can return by itself.
  if (node.kind === "switchExpression" && types.name(node.type) === types.name(returnType)) {
    context.yields.set(node.target, (value) => lowerReturn(context, value));
    return lowerSwitch(context, node, true);
  }
  return [
    { kind: "return", value: convert(context, lowerAs(context, node, returnType), returnType, declaredReturnType) },
  ];
}

/** A chain of `else if` is lowered in a loop, since generated code has thousands of them. */
function lowerIf(context: MethodContext, node: If): ir.Statement {
  const branches: { test: ir.Expression; consequent: ir.Statement[]; position: ir.Position }[] = [];
  let rest: Statement | null = node;
  for (; rest?.kind === "if" && !context.unit.input.faults.ofCode.has(rest); rest = rest.alternative) {
    const test = lowerAs(context, rest.test, BOOLEAN);
    const consequent = lowerStatements(context, [rest.consequent]);
    branches.push({ test, consequent, position: context.unit.position(rest.pos) });
  }
  const [first] = branches.reduceRight<ir.Statement[]>(
    (alternative, branch) => [{ kind: "if", ...branch, alternative }],
    rest === null ? [] : lowerStatements(context, [rest]),
  );
  if (first === undefined) throw new Error("an if statement has no branch");
  return first;
}

function lowerLoop(context: MethodContext, node: Loop): ir.Statement[] {
  const init = lowerStatements(context, node.init);
  const test = node.test === null ? TRUE : lowerAs(context, node.test, BOOLEAN);
  const body = lowerStatements(context, [node.body]);
  const update = node.update.map((expression) => lowerForEffect(context, expression));
  return [...init, { kind: "loop", label: context.label(node.target), test, testFirst: node.testFirst, body, update }];
}

function lowerArrayLoop(context: MethodContext, node: ForEach): ir.Statement[] {
  const array = { name: "array", type: context.types.name(node.iterable.type) };
  const index = { name: "index", type: "int" };
  const length: ir.Expression = {
    kind: "arrayLength",
    type: "int",
    array: getLocal(array),
    nullCheck: mayBeNull(node.iterable),
  };
  const element: ir.Expression = {
    kind: "getElement",
    type: array.type.slice(0, -"[]".length),
    array: getLocal(array),
    index: getLocal(index),
    nullCheck: false,
    boundsCheck: false,
  };
  const step = setLocal(index, binary("+", "int", getLocal(index), literal("int", 1)));
  return [
    assign(array, lowerTyped(context, node.iterable)),
    assign(index, literal("int", 0)),
    elementLoop(context, node, binary("<", "int", getLocal(index), length), element, [step]),
  ];
}

function lowerIterableLoop(context: MethodContext, node: ForEach): ir.Statement[] {
  const iterator = { name: "iterator", type: runtime.ITERATOR };
  const iterable = narrow(context, lowerTyped(context, node.iterable), runtime.ITERABLE);
  return [
    assign(iterator, runtime.iteratorOf(iterable, mayBeNull(node.iterable))),
    elementLoop(context, node, runtime.hasNext(getLocal(iterator)), runtime.next(getLocal(iterator)), []),
  ];
}

function elementLoop(
  context: MethodContext,
  node: ForEach,
  test: ir.Expression,
  element: ir.Expression,
  update: ir.Expressions,
): ir.Statement {
  const store = assign(context.local(node.variable), convert(context, element, node.elementType, node.variable.type));
  const body = [store, ...lowerStatements(context, [node.body])];
  return { kind: "loop", label: context.label(node.target), test, testFirst: true, body, update };
}

function lowerTry(context: MethodContext, node: Try): ir.Statement[] {
  const body = lowerResources(context, node, 0);
  const catches = node.catches.map((clause) => ({
    types: clause.types.map((type) => context.types.name(type)),
    local: context.local(clause.variable),
    body: lowerStatements(context, clause.body.statements),
  }));
  const finalizer = lowerStatements(context, node.finalizer?.statements ?? []);
  return catches.length === 0 && finalizer.length === 0 ? body : [{ kind: "try", body, catches, finalizer }];
}

/** JLS 14.20.3.1, for the resources from `index` on. */
function lowerResources(context: MethodContext, node: Try, index: number): ir.Statement[] {
  const resource = node.resources[index];
  if (resource === undefined) return lowerStatements(context, node.body.statements);
  const type = resource.symbol?.type ?? resource.init.type;
  const local =
    resource.symbol === null ? { name: "resource", type: context.types.name(type) } : context.local(resource.symbol);
  const pending = { name: "pending", type: THROWABLE };
  const thrown = { name: "thrown", type: THROWABLE };
  const closeable = narrow(context, getLocal(local), runtime.AUTO_CLOSEABLE, false);
  return [
    assign(local, lowerAs(context, resource.init, type)),
    assign(pending, NULL),
    {
      kind: "try",
      body: lowerResources(context, node, index + 1),
      catches: [{ types: [THROWABLE], local: thrown, body: [throwNew(setLocal(pending, getLocal(thrown)))] }],
      finalizer: [evaluate(runtime.closeResource(closeable, getLocal(pending)))],
    },
  ];
}

function lowerAssert(context: MethodContext, test: Expression, message: Expression | null): ir.Statement {
  const fails = and(intrinsic("assertionsEnabled", "boolean", []), not(lowerAs(context, test, BOOLEAN)));
  let detail = message === null ? null : lowerExpression(context, message);
  if (detail !== null && message?.type.kind === "primitive")
    detail = concat([concatPart(context, detail, message.type)]);
  return { kind: "if", test: fails, consequent: [throwNew(runtime.newAssertionError(detail))], alternative: [] };
}
