/** Checks array creation, initializers and element access (JLS 10.6, 15.10). */
import { resolveType } from "../declare/type-names.ts";
import type * as Syntax from "../syntax/ast.ts";
import type { Expression } from "../typed/tree.ts";
import { isReifiable } from "../types/conversions.ts";
import { describe } from "../types/describe.ts";
import { capture, memberSite } from "../types/subtyping.ts";
import { ERROR, INT, type Type } from "../types/types.ts";
import { checkAssignable, checkValue } from "./arguments.ts";
import { type CodeEnvironment, erroneous, fail } from "./code-environment.ts";

function genericArray(env: CodeEnvironment, element: Type, pos: number): Expression | null {
  return !env.unit.rules.checksUses || isReifiable(element)
    ? null
    : fail(env, pos, `an array of the generic type ${describe(element)} cannot be created`);
}

export function checkVariableInitializer(
  env: CodeEnvironment,
  syntax: Syntax.VariableInitializer,
  type: Type,
): Expression {
  if (syntax.kind !== "arrayInitializer") return checkAssignable(env, syntax, type);
  const { pos } = syntax;
  if (type === ERROR) return erroneous(env, pos);
  if (type.kind !== "array")
    return fail(env, pos, `${describe(type)} is not an array, so it cannot be initialized with '{'`);
  const fault = genericArray(env, type.element, pos);
  if (fault !== null) return fault;
  const elements = syntax.elements.map((element) => checkVariableInitializer(env, element, type.element));
  return { kind: "newArray", type, sizes: [], elements, pos };
}

export function checkNewArray(env: CodeEnvironment, syntax: Syntax.NewArray): Expression {
  const { pos } = syntax;
  const type = resolveType(env, syntax.type);
  if (syntax.init !== null) return checkVariableInitializer(env, { ...syntax.init, pos }, type);
  const sizes = syntax.sizes.map((size) => checkAssignable(env, size, INT));
  if (type.kind !== "array") return erroneous(env, pos);
  return genericArray(env, type.element, pos) ?? { kind: "newArray", type, sizes, elements: null, pos };
}

export function checkElementAccess(
  env: CodeEnvironment,
  syntax: Extract<Syntax.Expression, { kind: "index" }>,
  isAssigned: boolean,
): Expression {
  const { pos } = syntax;
  const array = checkValue(env, syntax.array);
  const index = checkAssignable(env, syntax.index, INT);
  const type = memberSite(array.type);
  if (type.kind === "array")
    return { kind: "element", array, index, type: isAssigned ? type.element : capture(type.element), pos };
  return type === ERROR ? erroneous(env, pos) : fail(env, pos, `${describe(array.type)} is not an array`);
}
