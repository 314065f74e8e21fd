/**
 * A bundle that is generated on the JVM may share classes with one that is not, by `@Shared` or `@Import`. So GWT's generator
 * is told to write its stable names, and these are then replaced by those that gwtc gives.
 */
import { annotationValues } from "../../declarations.ts";
import type { ClassInfo, GeneratorContext } from "../../generator.ts";
import { accessorsOf, CSS, pageName } from "./class-names.ts";
import { styleOf } from "./css-resource.ts";

/** Gives a function that renames the classes in a source that GWT has generated for the bundle. */
export function renamingFor(bundle: ClassInfo, context: GeneratorContext): (source: string) => string {
  const style = styleOf(context);
  const types = bundle.abstractMethods
    .flatMap((method) => [method.returnType.name, ...(annotationValues(method, `${CSS}.Import`) ?? [])])
    .flatMap((name) => context.findClass(String(name)) ?? [])
    .filter(({ ancestors }) => ancestors.includes(CSS));
  const names = new Map(
    types.flatMap((type) =>
      accessorsOf(type).map((method) => [
        pageName(type, method, "stable", context),
        pageName(type, method, style, context),
      ]),
    ),
  );
  return (source) => source.replace(/[\p{L}\p{N}_-]+/gu, (word) => names.get(word) ?? word);
}
