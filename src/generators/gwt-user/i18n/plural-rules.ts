/** Finds the `PluralRule` of a count, and the forms that it has. */
import type { ClassInfo, GeneratorContext } from "../../generator.ts";
import { noteCodeOf } from "../../recorded-run.ts";
import { I18N } from "./generated-class.ts";
import { subclassFor } from "./subclasses.ts";
import type { Texts } from "./texts.ts";

export interface PluralForm {
  readonly name: string;
  /** Whether a translation may go without it. */
  readonly isOptional: boolean;
}

export interface PluralRule {
  readonly type: ClassInfo;
  /** In the order in which `select` counts them. Null if only running the rule can tell. */
  readonly forms: readonly PluralForm[] | null;
}

const COMMENT = /("(?:[^"\\]|\\.)*")|\/\/.*|\/\*[\s\S]*?\*\//g;
const FORM = /new[\w.]*PluralForm\("([^"\\]*)",(?:"(?:[^"\\]|\\.)*"\+?)+(?:,(true|false))?\),?/g;

/** Reads a method that returns a literal array of forms, or what another such method returns. */
function formsOf(type: ClassInfo, methodName: string, context: GeneratorContext, depth = 0): PluralForm[] | null {
  const methods = type.ancestors.flatMap((name) => context.findClass(name)?.methods ?? []);
  const place = methods.find(({ name, parameters }) => name === methodName && parameters.length === 0)?.place;
  if (!place || depth > 4) return null;
  noteCodeOf(type.name, context);
  const code = place.file.text.slice(place.offset).replace(COMMENT, "$1").replace(/\s+/g, "");
  const [, owner, other] = /^\w+\(\)\{return(DefaultRule\w+)\.(\w+)\(\);\}/.exec(code) ?? [];
  if (other !== undefined) {
    const helper = context.findClass(`${I18N}.impl.plurals.${owner}`);
    return helper && formsOf(helper, other, context, depth + 1);
  }
  const [, list] = /^\w+\(\)\{returnnew[\w.]*PluralForm\[\]\{(.*?)\};\}/.exec(code) ?? [];
  if (list === undefined || list.replace(FORM, "") !== "") return null;
  return [...list.matchAll(FORM)].map(([, name = "", isOptional]) => ({ name, isOptional: isOptional === "true" }));
}

/** `className` is that of `@PluralCount`, if it names one. Null if the class is not on the source path. */
export function pluralRule(className: string | null, { locale, locales, context }: Texts): PluralRule | null {
  const isUsual = className === null || className === `${I18N}.PluralRule`;
  const base = context.findClass(isUsual ? `${I18N}.impl.plurals.DefaultRule` : className);
  if (base === null) return null;
  const type = subclassFor(base, locale, locales, context);
  return { type, forms: formsOf(type, "pluralForms", context) };
}
