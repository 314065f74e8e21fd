/** Checks the expressions whose type does not depend on where they stand. */
import { checkIntersection } from "../declare/intersections.ts";
import { resolveReferenceType, resolveResultType, resolveType } from "../declare/type-names.ts";
import type * as Syntax from "../syntax/ast.ts";
import type { Expression } from "../typed/tree.ts";
import { isCastable } from "../types/conversions.ts";
import { describe, describePair } from "../types/describe.ts";
import { isParameterized } from "../types/substitution.ts";
import { capture } from "../types/subtyping.ts";
import { BOOLEAN, ERROR, isReference, NULL, PRIMITIVES, type Type } from "../types/types.ts";
import { checkValue, finish, prepare, requireValue } from "./arguments.ts";
import { checkElementAccess, checkNewArray } from "./arrays.ts";
import { type CodeEnvironment, erroneous, fail } from "./code-environment.ts";
import { constantAs } from "./constant-variables.ts";
import { checkAssignment, checkBinary, checkUnary, checkUpdate } from "./operators.ts";
import { checkPattern, checkTestedType, patternType } from "./patterns.ts";
import { checkName, checkThis } from "./variables.ts";

type PolyKind = "parenthesized" | "call" | "new" | "conditional" | "switchExpression" | "lambda" | "methodReference";

export function checkStandalone(
  env: CodeEnvironment,
  syntax: Exclude<Syntax.Expression, { kind: PolyKind }>,
): Expression {
  const { pos } = syntax;
  switch (syntax.kind) {
    case "literal": {
      if (syntax.type === "null" || syntax.value === null) return { kind: "literal", type: NULL, pos };
      const type = syntax.type === "string" ? env.unit.known.string : PRIMITIVES[syntax.type];
      return { kind: "literal", type, constant: syntax.value, pos };
    }
    case "name":
    case "select":
      return checkName(env, syntax, false);
    case "this":
      return checkThis(env, syntax.qualifier, pos);
    case "index":
      return checkElementAccess(env, syntax, false);
    case "newArray":
      return checkNewArray(env, syntax);
    case "unary":
      return checkUnary(env, syntax);
    case "update":
      return checkUpdate(env, syntax);
    case "binary":
      return checkBinary(env, syntax);
    case "assign":
      return checkAssignment(env, syntax);
    case "cast":
      return checkCast(env, syntax);
    case "instanceOf":
      return checkInstanceOf(env, syntax);
    case "classLiteral":
      return checkClassLiteral(env, resolveResultType(env, syntax.type), pos);
    case "script": {
      const args = syntax.args.map((arg) => checkValue(env, arg));
      return {
        kind: "script",
        form: syntax.form,
        code: syntax.code,
        args,
        type: capture(resolveResultType(env, syntax.type)),
        pos,
      };
    }
    case "super":
    case "type":
      return fail(env, pos, "a value is needed here");
  }
}

function checkClassLiteral(env: CodeEnvironment, of: Type, pos: number): Expression {
  let element = of;
  while (element.kind === "array") element = element.element;
  if (of === ERROR) return erroneous(env, pos);
  if (element.kind === "variable") return fail(env, pos, `${describe(of)} is generic, so it has no class literal`);
  const { known } = env.unit;
  const type = of.kind === "class" && isParameterized(of) ? of.symbol.raw : of;
  return { kind: "classLiteral", of: type, type: known.type("java.lang.Class", known.boxed(type)), pos };
}

function castType(env: CodeEnvironment, { types }: Syntax.Cast): Type {
  const [only] = types;
  if (only !== undefined && types.length === 1) return resolveType(env, only);
  const parts = types.map((node, index) => {
    const part = resolveReferenceType(env, node);
    const isInterface = part.kind === "class" && part.symbol.isInterface;
    return index === 0 || isInterface || part === ERROR
      ? part
      : fail(env, node.pos, `${describe(part)} is not an interface`).type;
  });
  checkIntersection(env, types, parts);
  return parts.includes(ERROR) ? ERROR : { kind: "intersection", parts };
}

function checkCast(env: CodeEnvironment, syntax: Syntax.Cast): Expression {
  const { pos } = syntax;
  const type = castType(env, syntax);
  const argument = prepare(env, syntax.operand);
  const isFunction = argument.kind === "lambda" || argument.kind === "reference";
  const operand = requireValue(env, finish(env, argument, isFunction ? type : null, null));
  if (type === ERROR || operand.type === ERROR) return erroneous(env, pos);
  const unchecked = syntax.unchecked === true && isReference(operand.type);
  if (!isFunction && !(unchecked && isReference(type)) && !isCastable(env.unit.known, operand.type, type)) {
    const [from, to] = describePair(operand.type, type);
    return fail(env, operand.pos, `${from} cannot be cast to ${to}`);
  }
  return { kind: "cast", operand, unchecked, type: capture(type), constant: constantAs(operand, type), pos };
}

function checkInstanceOf(env: CodeEnvironment, { operand: written, test, pos }: Syntax.InstanceOf): Expression {
  const operand = checkValue(env, written);
  const subject = isReference(operand.type)
    ? operand.type
    : fail(env, operand.pos, `'instanceof' needs a reference, not ${describe(operand.type)}`).type;
  if (test.kind === "typePattern" || test.kind === "recordPattern") {
    const pattern = checkPattern(env, test, subject, false);
    return { kind: "instanceOf", operand, tested: patternType(pattern), pattern, type: BOOLEAN, pos };
  }
  const tested = resolveReferenceType(env, test);
  if (env.unit.rules.checksUses) checkTestedType(env, subject, tested, operand.pos);
  return { kind: "instanceOf", operand, tested, pattern: null, type: BOOLEAN, pos };
}
