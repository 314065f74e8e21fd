/** Checks type patterns and record patterns (JLS 14.30). */
import { report } from "../declare/environment.ts";
import { failType, isRawClass, resolveType } from "../declare/type-names.ts";
import type * as Syntax from "../syntax/ast.ts";
import type { Pattern } from "../typed/tree.ts";
import { isCastable, isCheckedCast } from "../types/conversions.ts";
import { describe, describePair } from "../types/describe.ts";
import { isErasedSubtype } from "../types/hierarchy.ts";
import { projectUpward } from "../types/least-upper-bound.ts";
import { asSupertype, fieldType, matchVariables } from "../types/substitution.ts";
import { capture, classesOf, isSubtype } from "../types/subtyping.ts";
import { type ClassType, ERROR, erasure, type Type } from "../types/types.ts";
import { checkAnnotations } from "./annotations.ts";
import { type CodeEnvironment, createLocal, declareLocal } from "./code-environment.ts";

export function isVar(node: Syntax.TypeNode): boolean {
  return node.kind === "named" && node.name === "var" && node.qualifier === null && node.args === null;
}

export function patternType(pattern: Pattern): Type {
  return pattern.kind === "typePattern" ? pattern.variable.type : pattern.type;
}

/** Whether a pattern of the type `tested` matches every value of `subject` (JLS 14.30.3). */
export function coversType(tested: Type, subject: Type): boolean {
  if (tested === ERROR || subject === ERROR) return true;
  return isErasedSubtype(subject, tested) || (subject.kind !== "primitive" && isSubtype(subject, erasure(tested)));
}

export function checkTestedType(env: CodeEnvironment, subject: Type, tested: Type, pos: number): void {
  const [from, to] = describePair(subject, tested);
  if (subject === ERROR || tested === ERROR) return;
  const isPrimitive = subject.kind === "primitive" || tested.kind === "primitive";
  if (isPrimitive ? subject !== tested : !isCastable(env.unit.known, subject, tested))
    report(env, pos, `${from} can never be ${to}`);
  else if (!isCheckedCast(subject, tested)) report(env, pos, `whether ${from} is ${to} cannot be tested at run time`);
}

export function checkPattern(env: CodeEnvironment, syntax: Syntax.Pattern, subject: Type, isNested: boolean): Pattern {
  const { pos } = syntax;
  env.unit.hasPatterns = true;
  if (syntax.kind === "typePattern") {
    const isInferred = isNested && isVar(syntax.type);
    const type = isInferred ? projectUpward(env.unit.known, subject) : resolveType(env, syntax.type);
    if (!isInferred) checkTestedType(env, subject, type, pos);
    checkAnnotations(env, syntax, "local variable");
    const variable = createLocal(env, syntax, type);
    // It may not shadow a local, even if it never comes into scope itself (JLS 6.4).
    declareLocal(env, variable);
    return { kind: "typePattern", variable, unconditional: coversType(type, subject), pos };
  }
  const written = recordType(env, syntax, subject);
  const type = written.kind === "class" ? written : env.unit.known.object;
  const site = capture(type);
  const components = syntax.components.flatMap((nested, index) => {
    const field = type.symbol.components[index];
    const accessor = field && type.symbol.methods.get(field.name)?.find(({ parameters }) => parameters.length === 0);
    const componentType = field === undefined ? ERROR : projectUpward(env.unit.known, fieldType(field, site));
    const pattern = checkPattern(env, nested, componentType, true);
    // After an error, any method will do: the tree is kept only for the variables that it declares.
    const method = accessor ?? env.unit.known.object.symbol.methods.get("toString")?.[0];
    return method === undefined ? [] : { accessor: method, type: componentType, pattern };
  });
  return { kind: "recordPattern", type, components, pos };
}

function recordType(
  env: CodeEnvironment,
  syntax: Extract<Syntax.Pattern, { kind: "recordPattern" }>,
  subject: Type,
): Type {
  const written = resolveType(env, syntax.type);
  if (written === ERROR) return ERROR;
  if (written.kind !== "class" || written.symbol.form !== "record")
    return failType(env, syntax.pos, `${describe(written)} is not a record`);
  const { length } = written.symbol.components;
  if (length !== syntax.components.length) {
    return failType(
      env,
      syntax.pos,
      `${describe(written)} has ${length} components, but the pattern has ${syntax.components.length}`,
    );
  }
  checkTestedType(env, subject, written, syntax.pos);
  return isRawClass(written) ? inferArguments(written, subject) : written;
}

/** The arguments of a generic class that follow from its being an instance of `subject` (JLS 18.5.5). */
export function inferArguments(raw: ClassType, subject: Type): ClassType {
  const { symbol } = raw;
  const matched = new Map<Type, Type>();
  for (const known of classesOf(subject))
    matchVariables(asSupertype(symbol.self, known.symbol)?.args ?? [], known.args, matched);
  return {
    ...raw,
    args: symbol.typeParameters.map(
      (variable) => matched.get(variable) ?? { kind: "wildcard", upper: null, lower: null },
    ),
  };
}
