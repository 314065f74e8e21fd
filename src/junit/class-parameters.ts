/** Finds where the arguments of a `@ParameterizedClass` go: into its fields, or else to its constructor. */

import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { ClassView } from "../frontend/reflection/views.ts";
import { annotationOn, has } from "./declarations.ts";
import { type ClassRows, errorOn } from "./plan.ts";

const PARAMETER = "org.junit.jupiter.params.Parameter";
const UNSET = -1;

export function parameterFieldsOf(
  type: ClassView,
  isShared: boolean,
): { fields: ClassRows["fields"]; errors: Diagnostic[] } {
  const marked = type.ancestors
    .flatMap(({ fields }) => fields)
    .flatMap((field) => {
      const annotation = annotationOn(field, PARAMETER);
      return annotation ? { field, index: Number(annotation.value("value")) } : [];
    });
  const fields = marked.map((each) => (each.index === UNSET && marked.length === 1 ? { ...each, index: 0 } : each));
  const errors = fields.flatMap(({ field, index }) => {
    if (has(field, "final")) return errorOn(field, `${field.name} has @Parameter, so it must not be final`);
    const isOwn = index >= 0 && fields.find((other) => other.index === index)?.field === field;
    return isOwn ? [] : errorOn(field, `${field.name} has @Parameter, and needs an index of its own`);
  });
  if (isShared && fields.length === 0)
    errors.push(
      errorOn(type, `${type.simpleName} has one instance, so it must take its arguments in @Parameter fields`),
    );
  return { fields, errors };
}
