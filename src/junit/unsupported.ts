/** Keeps the parts of JUnit that gwtc lacks from being overlooked, or from looking like a mistake. */

import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Message } from "../diagnostics/render.ts";
import type { AnnotationView, ClassView, DeclarationView, MethodView } from "../frontend/reflection/views.ts";
import { errorOn } from "./plan.ts";

/** By its package, or by a simple name that an import with `*` leaves. */
const MISSING =
  /^cannot find the (?:class|package) (?:(?:org\.)?junit\.|'(?:TestTemplate|RegisterExtension|TestReporter|TemporaryFolder|MethodRule)')/;

const HINT = "gwtc has its own JUnit, without conditions, resolvers of parameters, files, or runners of your own";

export function withJUnitHint(message: Message): Message {
  return MISSING.test(message.message) ? { ...message, hints: [...message.hints, HINT] } : message;
}

/** Any annotation that cannot be found might make a test, a rule or an extension of what it stands on. */
export function unknownAnnotations({ ancestors }: ClassView, counts = (_: MethodView) => true): Diagnostic[] {
  return ancestors
    .flatMap((type) => (type.path === null ? [] : [type, ...type.fields, ...type.methods.filter(counts)]))
    .flatMap(unknownAnnotationsOn);
}

export function unknownAnnotationsOn(declaration: DeclarationView | MethodView): Diagnostic[] {
  return [declaration, ...("parameters" in declaration ? declaration.parameters : [])]
    .flatMap(({ annotations }) => annotations)
    .flatMap((annotation) => faultsOf(annotation, annotation, new Set()));
}

/** `written` is the nearest that stands in source. The real JUnit's jars may well be on the classpath. */
function faultsOf(annotation: AnnotationView, written: AnnotationView, seen: Set<ClassView>): Diagnostic[] {
  const { type, typeName, name } = annotation;
  if (type === null && annotation === written) return [errorOn(written, `cannot find the annotation @${name}`, HINT)];
  if ((type === null || type.isFromClassFile) && typeName.startsWith("org.junit."))
    return [errorOn(written, `gwtc's JUnit lacks the annotation @${name}`, HINT)];
  if (type === null || seen.has(type)) return [];
  seen.add(type);
  return type.annotations.flatMap((meta) => faultsOf(meta, meta.place === null ? written : meta, seen));
}
