/** Lowers patterns (JLS 14.30) into tests that bind their variables as they succeed. */

import { assign, getLocal, sequence, TRUE } from "../../ir/build.ts";
import type * as ir from "../../ir/nodes.ts";
import { testScriptType } from "../interop/uses.ts";
import type { Component, InstanceOf, Pattern } from "../typed/tree.ts";
import type { MethodSymbol } from "../types/symbols.ts";
import type { Type } from "../types/types.ts";
import type { MethodContext } from "./context.ts";
import { convert, narrow } from "./conversions.ts";
import { lowerExpression } from "./expressions.ts";
import { and, getField, instanceOf, THROWABLE, throwNew } from "./ir-builders.ts";
import { newMatchException } from "./runtime-members.ts";
import { methodReference } from "./selectors.ts";

export function lowerInstanceOf(context: MethodContext, node: InstanceOf): ir.Expression {
  const operand = lowerExpression(context, node.operand);
  const { pattern } = node;
  if (pattern === null) return testType(context, operand, node.tested, node.pos);
  return withLocal(operand, (subject) => testAndBind(context, subject, pattern));
}

/** Matches a value that is known not to be null, or for which null matches an unconditional pattern. */
export function matchPattern(
  context: MethodContext,
  value: ir.Expression,
  type: Type,
  pattern: Pattern,
): ir.Expression {
  if (pattern.kind === "typePattern" && pattern.unconditional) {
    const { variable } = pattern;
    return sequence([assign(context.local(variable), convert(context, value, type, variable.type))], TRUE);
  }
  return withLocal(value, (subject) => testAndBind(context, subject, pattern));
}

function testType(context: MethodContext, value: ir.Expression, type: Type, offset: number): ir.Expression {
  return testScriptType(context, value, type, offset) ?? instanceOf(value, context.types.name(type));
}

function withLocal(value: ir.Expression, use: (local: ir.Local) => ir.Expression): ir.Expression {
  if (value.kind === "getLocal") return use(value.local);
  const subject = { name: "subject", type: value.type };
  return sequence([assign(subject, value)], use(subject));
}

function testAndBind(context: MethodContext, subject: ir.Local, pattern: Pattern): ir.Expression {
  const tested = pattern.kind === "typePattern" ? pattern.variable.type : pattern.type;
  const type = context.types.name(tested);
  const test = testType(context, getLocal(subject), tested, pattern.pos);
  const narrowed = () => narrow(context, getLocal(subject), type, false);
  if (pattern.kind === "typePattern") {
    return and(test, sequence([assign(context.local(pattern.variable), narrowed())], TRUE));
  }
  const components = pattern.components.map((component) =>
    matchPattern(context, readComponent(context, narrowed(), component), component.type, component.pattern),
  );
  return and(
    test,
    components.reduceRight((rest, component) => and(component, rest), TRUE),
  );
}

/** What an accessor throws is wrapped in a `MatchException` (JLS 14.30.2). */
function readComponent(context: MethodContext, record: ir.Expression, { accessor }: Component): ir.Expression {
  const type = context.types.name(accessor.returnType);
  if (isKnownImplicit(context, accessor)) {
    return getField(record, { owner: accessor.owner.name, name: accessor.name }, type);
  }
  const result = { name: accessor.name, type };
  const thrown = { name: "thrown", type: THROWABLE };
  const method = methodReference(accessor);
  const attempt: ir.Statement = {
    kind: "try",
    body: [
      assign(result, { kind: "call", type, dispatch: "virtual", method, receiver: record, args: [], nullCheck: false }),
    ],
    catches: [{ types: [THROWABLE], local: thrown, body: [throwNew(newMatchException(getLocal(thrown)))] }],
    finalizer: [],
  };
  return sequence([attempt], getLocal(result));
}

/** Only of a record in the same top-level class may lowering know more than the symbols say. */
function isKnownImplicit(context: MethodContext, accessor: MethodSymbol): boolean {
  const record = context.unit.captures.classes.find(({ symbol }) => symbol === accessor.owner);
  return (record?.members ?? []).some(
    (member) => member.kind === "method" && member.symbol === accessor && member.body?.kind === "implicit",
  );
}
