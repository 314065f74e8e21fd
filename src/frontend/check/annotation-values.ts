/** Works out the values of the annotations that source writes. Their errors are reported when their class is checked. */
import type { Environment } from "../declare/environment.ts";
import { resolveType } from "../declare/type-names.ts";
import type * as Syntax from "../syntax/ast.ts";
import { Flag, hasFlag } from "../syntax/flags.ts";
import type { Annotation, AnnotationValue } from "../types/annotations.ts";
import { ERROR, erasedName, type Type } from "../types/types.ts";
import { checkAssignable, checkValue } from "./arguments.ts";
import { codeEnvironment } from "./code-environment.ts";
import { constantAs } from "./constant-variables.ts";

export function annotationsOf(env: Environment, { annotations }: Syntax.Modifiers): Annotation[] {
  return annotations.map((annotation) => evaluate({ ...env, silent: true }, annotation));
}

export function defaultValueOf(env: Environment, value: Syntax.ElementValue, type: Type): AnnotationValue {
  return evaluateValue({ ...env, silent: true }, value, type);
}

function writtenName({ qualifier, name }: Syntax.NamedTypeNode): string {
  return qualifier === null ? name : `${writtenName(qualifier)}.${name}`;
}

function evaluate(env: Environment, { type: written, elements, pos }: Syntax.Annotation): Annotation {
  const type = resolveType(env, written);
  const symbol = type.kind === "class" ? type.symbol : null;
  const values = elements.map(({ name, value }) => {
    const expected = symbol?.methods.get(name)?.[0]?.returnType ?? ERROR;
    return [name, evaluateValue(env, value, expected)] as const;
  });
  return { kind: "annotation", type: symbol?.name ?? writtenName(written), values, pos };
}

/** `type` is the error type where the element is not known. The value is then taken as it is written. */
function evaluateValue(env: Environment, value: Syntax.ElementValue, type: Type): AnnotationValue {
  if (value.kind === "elementArray" || type.kind === "array") {
    const items = value.kind === "elementArray" ? value.values : [value];
    const element = type.kind === "array" ? type.element : ERROR;
    return { kind: "array", values: items.map((item) => evaluateValue(env, item, element)) };
  }
  if (value.kind === "annotation") return evaluate(env, value);
  const code = codeEnvironment(env, "initializer");
  const isTyped = type.kind === "primitive";
  const checked = isTyped ? checkAssignable(code, value, type) : checkValue(code, value);
  if (checked.kind === "classLiteral") return { kind: "class", name: erasedName(checked.of) };
  if (checked.kind === "field" && hasFlag(checked.symbol, Flag.enumConstant))
    return { kind: "enum", type: checked.symbol.owner.name, name: checked.symbol.name };
  const actual = isTyped ? type : checked.type;
  const constant = constantAs(checked, actual);
  return constant === undefined ? { kind: "error" } : { kind: "constant", type: erasedName(actual), value: constant };
}
