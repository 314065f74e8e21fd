/** Finds the files of a bundle's method, for the permutation's locale. */
import { posix } from "node:path";
import { annotationValues } from "../../declarations.ts";
import type { GeneratorContext, MethodInfo, ResourceInfo } from "../../generator.ts";

export const CLIENT = "com.google.gwt.resources.client";

export interface FoundFile extends ResourceInfo {
  /** On the classpath. */
  readonly path: string;
}

/** The names in `@Source`; null without it. */
export function sourceNames(method: MethodInfo): string[] | null {
  return annotationValues(method, `${CLIENT}.ClientBundle.Source`)?.map(String) ?? null;
}

/** Beside the interface that declares the method, or else from the root of the classpath. */
export function findFile(name: string, method: Pick<MethodInfo, "owner">, context: GeneratorContext): FoundFile | null {
  const folder = posix.dirname(method.owner.replaceAll(".", "/"));
  return localized(posix.join(folder, name), context) ?? localized(posix.normalize(name).replace(/^\//, ""), context);
}

/** It reads the locale only if some compiled locale has a file of its own. */
function localized(path: string, context: GeneratorContext): FoundFile | null {
  const read = (candidate: string): FoundFile | null => {
    const resource = context.readResource(candidate);
    return resource && { ...resource, path: candidate };
  };
  const extension = posix.extname(path);
  const stem = path.slice(0, path.length - extension.length);
  const own = (locale: string): FoundFile | null => {
    const shorter = locale.replace(/_?[^_]*$/, "");
    return read(`${stem}_${locale}${extension}`) ?? (shorter === "" ? null : own(shorter));
  };
  const varies = context.propertyValues("locale").some((locale) => own(locale) !== null);
  return (varies ? own(context.property("locale") ?? "default") : null) ?? read(path);
}

/** Those of `@Source`, or else the one with the method's name and one of the extensions. Null after a reported error. */
export function filesOf(
  method: MethodInfo,
  extensions: readonly string[],
  context: GeneratorContext,
): FoundFile[] | null {
  const names = sourceNames(method);
  if (names === null) {
    const candidates = extensions.map((extension) => method.name + extension);
    for (const name of candidates) {
      const file = findFile(name, method, context);
      if (file !== null) return [file];
    }
    const tried = candidates.length === 0 ? "" : `: there is no ${candidates.join(" or ")} beside its interface`;
    context.error(`${method.name}() has no file${tried}`, method.place, 'name one with @Source("...")');
    return null;
  }
  const files = names.map((name) => findFile(name, method, context));
  const missing = names.filter((_, index) => files[index] === null);
  for (const name of missing)
    context.error(`cannot find ${name}, beside the interface or from the root of the classpath`, method.place);
  if (names.length === 0) context.error(`the @Source of ${method.name}() names no file`, method.place);
  return missing.length === 0 && names.length > 0 ? files.filter((file) => file !== null) : null;
}

/** Null after a reported error. */
export function fileOf(method: MethodInfo, extensions: readonly string[], context: GeneratorContext): FoundFile | null {
  const [file = null, another] = filesOf(method, extensions, context) ?? [];
  if (another === undefined) return file;
  context.error(`${method.name}() takes one file, and its @Source names several`, method.place);
  return null;
}
