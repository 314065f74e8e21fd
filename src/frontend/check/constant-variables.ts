/** The values of constant variables (JLS 4.12.4). */
import { convertConstant } from "../../ir/constant-values.ts";
import type { Environment } from "../declare/environment.ts";
import type { VariableInitializer } from "../syntax/ast.ts";
import type { Expression } from "../typed/tree.ts";
import type { Constant } from "../types/symbols.ts";
import { isClassNamed, type Type } from "../types/types.ts";
import { checkAssignable } from "./arguments.ts";
import { codeEnvironment } from "./code-environment.ts";

/** Whether it is made only of what a constant expression may hold (JLS 15.29). */
export function looksConstant(syntax: VariableInitializer): boolean {
  switch (syntax.kind) {
    case "literal":
    case "name":
    case "type":
      return true;
    case "select":
      return looksConstant(syntax.target);
    case "parenthesized":
      return looksConstant(syntax.inner);
    case "unary":
    case "cast":
      return looksConstant(syntax.operand);
    case "binary":
      return looksConstant(syntax.right) && looksConstant(syntax.left);
    case "conditional":
      return [syntax.test, syntax.consequent, syntax.alternative].every(looksConstant);
    default:
      return false;
  }
}

function canBeConstant(type: Type): boolean {
  return type.kind === "primitive" || isClassNamed(type, "java.lang.String");
}

/** The value of an expression once it is converted to `type`, if that is a constant. */
export function constantAs(expression: Expression, type: Type): Constant | undefined {
  if (expression.constant === undefined || !canBeConstant(type)) return undefined;
  return type.kind === "primitive" ? convertConstant(expression.constant, type.name) : expression.constant;
}

/** For a final field. Its errors are reported when its class is checked, not here. */
export function constantValueOf(env: Environment, init: VariableInitializer, type: Type): Constant | undefined {
  if (!canBeConstant(type) || init.kind === "arrayInitializer" || !looksConstant(init)) return undefined;
  return constantAs(checkAssignable(codeEnvironment({ ...env, silent: true }, "initializer"), init, type), type);
}
