/** The questions about classes and methods that all three generations of JUnit ask. */
import type {
  AnnotationView,
  ClassView,
  DeclarationView,
  FieldView,
  MethodView,
} from "../frontend/reflection/views.ts";

export const TEST_CASE = "junit.framework.TestCase";
export const GWT_TEST_CASE = "com.google.gwt.junit.client.GWTTestCase";
export const BENCHMARK = "com.google.gwt.junit.client.Benchmark";

export function isA({ ancestors }: ClassView, name: string): boolean {
  return ancestors.some((ancestor) => ancestor.name === name);
}

export function has({ modifiers }: DeclarationView, modifier: string): boolean {
  return modifiers.includes(modifier);
}

/** The class first. */
export function superclassesOf(type: ClassView | null): ClassView[] {
  return type === null ? [] : [type, ...superclassesOf(type.superclass)];
}

export function signatureOf({ name, parameters }: MethodView): string {
  return `${name}(${parameters.map(({ type }) => type.name)})`;
}

function hashCodeOf(text: string): number {
  return text.split("").reduce((hash, unit) => (Math.imul(hash, 31) + unit.charCodeAt(0)) | 0, 0);
}

/** In JUnit's order, on which the verdict of a test that leaves something behind depends: by the hash of the name. */
export function methodsOf({ methods }: ClassView): MethodView[] {
  return methods.toSorted(
    (a, b) => hashCodeOf(a.name) - hashCodeOf(b.name) || (signatureOf(a) < signatureOf(b) ? -1 : 1),
  );
}

/** JUnit 3 and 4 let each class of a hierarchy choose the order of its own methods. */
export function sortedMethodsOf(type: ClassView): readonly MethodView[] {
  const order = annotationOn(type, "org.junit.FixMethodOrder")?.value("value");
  if (order === "JVM") return type.methods;
  return order === "NAME_ASCENDING" ? sortedBy(methodsOf(type), ({ name }) => name) : methodsOf(type);
}

/** Stable, and strings compare as in Java. */
export function sortedBy(methods: readonly MethodView[], keyOf: (method: MethodView) => string | number): MethodView[] {
  return methods.toSorted((a, b) => Number(keyOf(a) > keyOf(b)) - Number(keyOf(a) < keyOf(b)));
}

function direct(annotations: readonly AnnotationView[], name: string): AnnotationView | undefined {
  return annotations.find(({ type }) => type?.name === name);
}

export function isInherited({ type }: AnnotationView): boolean {
  return direct(type?.annotations ?? [], "java.lang.annotation.Inherited") !== undefined;
}

/** Those that reflection sees. */
export function retainedOn({ annotations }: DeclarationView): AnnotationView[] {
  return annotations.filter(
    ({ type }) => direct(type?.annotations ?? [], "java.lang.annotation.Retention")?.value("value") === "RUNTIME",
  );
}

/** As `getAnnotation` finds it: a class has those of its superclasses that are `@Inherited`. */
export function annotationOn(
  declaration: ClassView | FieldView | MethodView,
  name: string,
): AnnotationView | undefined {
  const own = direct(declaration.annotations, name);
  if (own !== undefined || !("superclass" in declaration) || declaration.superclass === null) return own;
  const inherited = annotationOn(declaration.superclass, name);
  return inherited && isInherited(inherited) ? inherited : undefined;
}

/** Null for a class that is not found. */
export function classesIn(annotation: AnnotationView, element: string): (ClassView | null)[] {
  return [annotation.value(element)]
    .flat()
    .map((value) => (typeof value === "object" && value !== null && "ancestors" in value ? value : null));
}

/** By gwt-user's `@DoNotRunWith`. */
export function isKeptFromCompiledCode(type: ClassView, method: MethodView): boolean {
  return [type, method].some((each) =>
    [annotationOn(each, "com.google.gwt.junit.DoNotRunWith")?.value("value")].flat().includes("Prod"),
  );
}
