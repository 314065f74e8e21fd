/** Answers a request for a `Localizable`: with a generated class for constants and messages, else with the user's own. */
import type { ClassInfo, Generator, GeneratorContext } from "../generator.ts";
import { generatedName, implementingClass } from "../source-text.ts";
import { Bundle, fallbacksOf, I18N } from "./bundle.ts";
import { constantsMembers } from "./constants.ts";
import { messageMembers } from "./messages.ts";

/** Of `Name_fr_CA`, `Name_fr`, `Name_` and `Name`, the first that is a concrete subclass, in any package. */
function chooseSubclass(requested: ClassInfo, context: GeneratorContext): string | null {
  const concrete = context
    .allClasses()
    .filter(({ ancestors, modifiers }) => ancestors.includes(requested.name) && !modifiers.includes("abstract"));
  const localized = concrete.filter(({ simpleName }) => simpleName.startsWith(`${requested.simpleName}_`));
  const locale = localized.some(({ simpleName }) => !simpleName.endsWith("_"))
    ? (context.property("locale") ?? "default")
    : "default";
  for (const suffix of fallbacksOf(locale)) {
    const [found, other] = localized.filter(({ simpleName }) => simpleName === `${requested.simpleName}_${suffix}`);
    if (found === undefined) continue;
    if (other !== undefined)
      context.error(`both ${found.canonicalName} and ${other.canonicalName} stand for the same locale`);
    return found.name;
  }
  if (requested.modifiers.includes("abstract")) {
    const hint = `write a class ${requested.simpleName}_ for the default locale`;
    context.error(`no class implements ${requested.canonicalName} for the locale ${locale}`, null, hint);
  }
  return null;
}

export const generator: Generator = {
  generate(requested, context) {
    const isMessages = requested.ancestors.includes(`${I18N}.Messages`);
    const isConstants = requested.ancestors.includes(`${I18N}.Constants`);
    if (requested.form !== "interface" || !(isMessages || isConstants)) return chooseSubclass(requested, context);
    if (isMessages && isConstants)
      context.error(`${requested.canonicalName} cannot be both Constants and Messages`, requested.place);
    const bundle = new Bundle(requested, context);
    const members = isMessages
      ? requested.abstractMethods.flatMap((method, index) => messageMembers(bundle, method, index))
      : constantsMembers(bundle);
    const name = generatedName(requested, "_generated");
    context.addClass(name, implementingClass(name, requested, members));
    return name;
  },
};
