/** Finds where the arguments of a `@ParameterizedTest` or a `@ParameterizedClass` come from. */

import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { AnnotationView, ClassView, FieldView, MethodView, ProgramView } from "../frontend/reflection/views.ts";
import { classesIn, has, retainedOn } from "./declarations.ts";
import type { RowSource } from "./plan.ts";
import { errorOn } from "./plan.ts";
import { stringsIn } from "./row-code.ts";

const PROVIDER = "org.junit.jupiter.params.provider.";

export interface SourceContext {
  /** The class whose tests are run, which may inherit the method. */
  readonly type: ClassView;
  /** Its tests share an instance, so that a source need not be static. */
  readonly isShared: boolean;
  readonly program: ProgramView;
}

/** Those on the declaration, and on the annotations that are composed of them. */
function sourceAnnotations(annotations: readonly AnnotationView[], seen: Set<ClassView>): AnnotationView[] {
  return annotations.flatMap((annotation) => {
    const { type, typeName, name } = annotation;
    if (type === null) return [];
    if (typeName.startsWith(PROVIDER) && name !== "NullAndEmptySource") {
      if (name !== "ArgumentsSources" && name !== "Several") return annotation;
      return [annotation.value("value")]
        .flat()
        .flatMap((item) => (item && typeof item === "object" && "typeName" in item ? item : []));
    }
    return seen.has(type) ? [] : sourceAnnotations(retainedOn(type), seen.add(type));
  });
}

/** `written` is `name`, or `a.B#name`. A string says what is wrong. */
function memberNamed(
  written: string,
  isField: boolean,
  { type, isShared, program }: SourceContext,
): RowSource | string {
  const [, className, name] = /^(?:(.*)#)?([^(]*)/.exec(written) ?? [];
  const owner = className === undefined ? type : program.findClass(className);
  const members = owner?.ancestors.flatMap(({ fields, methods }): readonly (FieldView | MethodView)[] =>
    isField
      ? fields
      : methods.filter(({ parameters, returnType }) => parameters.length === 0 && returnType.name !== "void"),
  );
  const member = members?.find((each) => each.name === name);
  if (member === undefined) return `cannot find the ${isField ? "field" : "method without parameters"} ${written}`;
  return has(member, "static") || (isShared && owner === type)
    ? { kind: "member", member }
    : `${written} must be static`;
}

function sourcesOf(
  annotation: AnnotationView,
  taker: ClassView | MethodView,
  context: SourceContext,
): (RowSource | string)[] {
  const { name } = annotation;
  if (name === "MethodSource" || name === "FieldSource") {
    const written = stringsIn(annotation, "value");
    if (written.length === 0 && "superclass" in taker) return [`on a class, @${name} must name its source`];
    return (written.length > 0 ? written : [""]).map((each) =>
      memberNamed(each.trim() || taker.name, name === "FieldSource", context),
    );
  }
  if (name === "ValueSource" && classesIn(annotation, "classes").includes(null))
    return ["gwtc takes no primitive or array type in @ValueSource; use @MethodSource"];
  if (name !== "ArgumentsSource") return [{ kind: "annotation", annotation }];
  const [provider] = classesIn(annotation, "value");
  const maker = provider?.isInner
    ? undefined
    : provider?.constructors.find(({ parameters }) => parameters.length === 0);
  return [maker ? { kind: "provider", maker } : "a provider of arguments needs a constructor without parameters"];
}

/** A class has the sources of its superclasses too, and first. */
function annotationsOf(taker: ClassView | MethodView): AnnotationView[] {
  const above = "superclass" in taker && taker.superclass !== null ? annotationsOf(taker.superclass) : [];
  return [...above, ...retainedOn(taker)];
}

export function rowSourcesOf(
  taker: ClassView | MethodView,
  context: SourceContext,
): { sources: RowSource[]; errors: Diagnostic[] } {
  const found = sourceAnnotations(annotationsOf(taker), new Set()).flatMap((annotation) =>
    sourcesOf(annotation, taker, context),
  );
  const what = "superclass" in taker ? `class ${taker.simpleName}` : `test ${taker.name}`;
  if (found.length === 0) found.push(`the parameterized ${what} has no source of arguments`);
  return {
    sources: found.filter((each) => typeof each !== "string"),
    errors: found.flatMap((each) => (typeof each === "string" ? errorOn(taker, each) : [])),
  };
}
