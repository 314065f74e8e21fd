/** Reads what users write on declarations, as a Javadoc tag or as an annotation. */
import type { AnnotationValue, DeclarationInfo } from "./generator.ts";

/** The `value` of an annotation, as a list; null when the declaration lacks the annotation. */
export function annotationValues(
  declaration: Pick<DeclarationInfo, "annotations">,
  type: string,
): readonly AnnotationValue[] | null {
  const annotation = declaration.annotations.find((candidate) => candidate.type === type);
  if (annotation === undefined) return null;
  const { value = [] } = annotation.values;
  return typeof value === "object" && !("type" in value) ? value : [value];
}

/** The name that GWT 1.4 code gives with `@tag name`, and later code with `@Annotation("name")`. */
export function declaredName(declaration: DeclarationInfo, tag: string, annotation: string): string | null {
  const [value] = annotationValues(declaration, annotation) ?? [];
  return value === undefined
    ? (declaration.tags.find(({ name }) => name === tag)?.words.join(" ") ?? null)
    : String(value);
}
