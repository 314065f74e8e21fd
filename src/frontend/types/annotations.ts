/**
 * Annotations with their values worked out, as plain data. They name classes by binary name, and so have one form
 * whether they come from source, from a class file or from the library image.
 */
import type { Constant } from "./symbols.ts";

export interface Annotation {
  readonly kind: "annotation";
  /** For an interface that cannot be found, the best guess at its name. */
  readonly type: string;
  /** Those that are given, without the defaults. */
  readonly values: readonly (readonly [element: string, value: AnnotationValue])[];
  /** Where one from source is written. */
  readonly pos?: number;
}

/** It has the type of its element: `1` for a `long` is a bigint, and one value for an array is an array of one. */
export type AnnotationValue =
  | { readonly kind: "constant"; readonly type: string; readonly value: Constant }
  | { readonly kind: "enum"; readonly type: string; readonly name: string }
  /** `name` is as `erasedName` gives it. */
  | { readonly kind: "class"; readonly name: string }
  | { readonly kind: "array"; readonly values: readonly AnnotationValue[] }
  | Annotation
  | { readonly kind: "error" };

/** What a method's declaration says beyond its type. */
export interface MethodDetails {
  readonly annotations: readonly Annotation[];
  /** One for each of the symbol's parameters. A class file may lack the names. */
  readonly parameters: readonly { readonly name: string | null; readonly annotations: readonly Annotation[] }[];
  /** That of an element of an annotation. */
  readonly defaultValue: AnnotationValue | null;
}

/** For a method that nobody has written. */
export function impliedDetails(names: readonly (string | null)[]): MethodDetails {
  return { annotations: [], parameters: names.map((name) => ({ name, annotations: [] })), defaultValue: null };
}

export function givenValue(annotation: Annotation | undefined, element: string): AnnotationValue | undefined {
  return annotation?.values.find(([name]) => name === element)?.[1];
}

interface Annotated {
  readonly annotations: readonly Annotation[];
}

function metaValue({ annotations }: Annotated, name: string): AnnotationValue | undefined {
  const annotation = annotations.find(({ type }) => type === `java.lang.annotation.${name}`);
  return givenValue(annotation, "value");
}

/** The constants of `ElementType` in the interface's `@Target`. Null if it has none, or one with an error. */
export function targetsOf(symbol: Annotated): string[] | null {
  const value = metaValue(symbol, "Target");
  if (value?.kind !== "array") return null;
  const names = value.values.flatMap((item) => (item.kind === "enum" ? item.name : []));
  return names.length === value.values.length ? names : null;
}

/** Greater for one that is kept longer. */
export function retentionOf(symbol: Annotated): number {
  const value = metaValue(symbol, "Retention");
  return ["SOURCE", "CLASS", "RUNTIME"].indexOf(value?.kind === "enum" ? value.name : "CLASS");
}

export function isRepeatable(symbol: Annotated): boolean {
  return metaValue(symbol, "Repeatable") !== undefined;
}
