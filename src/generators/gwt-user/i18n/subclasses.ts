/** Finds the class that stands for a `Localizable` class in a locale: `Name_fr_CA`, `Name_fr`, `Name_` or `Name`. */
import type { ClassInfo, GeneratorContext, MethodInfo } from "../../generator.ts";
import { methodHead } from "../../source-text.ts";
import { addSubclass, byRuntimeLocale } from "./generated-class.ts";
import { type Locale, type Locales, nameOf } from "./locales.ts";

const isConcrete = ({ form, modifiers }: ClassInfo): boolean => form !== "interface" && !modifiers.includes("abstract");

/** It may be in any package. After a reported error, this is `base`. */
export function subclassFor(base: ClassInfo, locale: Locale, locales: Locales, context: GeneratorContext): ClassInfo {
  for (const suffix of locales.searchOrder(locale)) {
    const [found, other] = context
      .classesNamed(`${base.simpleName}_${suffix}`)
      .filter((candidate) => candidate.ancestors.includes(base.name) && isConcrete(candidate));
    if (found === undefined) continue;
    if (other !== undefined)
      context.error(`both ${found.canonicalName} and ${other.canonicalName} stand for the same locale`, other.place);
    return found;
  }
  if (!isConcrete(base)) {
    const hint = `write a class ${base.simpleName}_ for the default locale`;
    context.error(`no class implements ${base.canonicalName} for the locale ${nameOf(locale)}`, null, hint);
  }
  return base;
}

/** Those that a subclass in the package of `base` can both override and call on another instance. */
function forwardable(base: ClassInfo, context: GeneratorContext): MethodInfo[] {
  const ancestors = base.ancestors.flatMap((name) =>
    name === "java.lang.Object" ? [] : (context.findClass(name) ?? []),
  );
  const nearest = new Map<string, MethodInfo>();
  for (const method of [...base.abstractMethods, ...ancestors.flatMap(({ methods }) => methods)]) {
    const signature = `${method.name}(${method.parameters.map(({ type }) => type.name)})`;
    if (!nearest.has(signature)) nearest.set(signature, method);
  }
  return [...nearest.values()].filter(
    ({ modifiers, owner }) =>
      !modifiers.some((modifier) => ["final", "private", "static"].includes(modifier)) &&
      (modifiers.includes("public") || context.findClass(owner)?.packageName === base.packageName),
  );
}

function forwarder(method: MethodInfo): string {
  const thrown = method.throws.map(({ source }) => source).join(", ");
  const call = `target$().${method.name}(${method.parameters.map((_, index) => `p${index}`).join(", ")})`;
  const result = method.returnType.name === "void" ? "" : "return ";
  return `${methodHead(method)}${thrown && ` throws ${thrown}`} {\n  ${result}${call};\n}`;
}

/** Where runtime locales have classes of their own, the answer passes each call on to that of the page's locale. */
export function localizedClass(base: ClassInfo, locales: Locales, context: GeneratorContext): string {
  const locale = locales.current();
  const usual = subclassFor(base, locale, locales, context);
  const others = locales.runtimeLocales(locale);
  const classFor = (wanted: Locale): ClassInfo => subclassFor(base, wanted, locales, context);
  if (others.every((other) => classFor(other) === usual)) return usual.name;
  const type = base.canonicalName;
  const choice = byRuntimeLocale(locale, others, (wanted) => `new ${classFor(wanted).canonicalName}()`);
  return addSubclass(context, base, locale, [
    `private ${type} target$;`,
    `private static ${type} choose$() ${choice}`,
    `private ${type} target$() {\n  return target$ != null ? target$ : (target$ = choose$());\n}`,
    ...forwardable(base, context).map(forwarder),
  ]);
}
