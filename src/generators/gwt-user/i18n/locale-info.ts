/** Writes what `LocaleInfo` tells: the page's locale, those that are available, and their own names for themselves. */
import type { Generator, GeneratorContext } from "../../generator.ts";
import { quote } from "../../source-text.ts";
import { constantsMembers } from "./constants.ts";
import { addSubclass, byRuntimeLocale, I18N } from "./generated-class.ts";
import { DEFAULT_LOCALE, type Locale, Locales, nameOf } from "./locales.ts";
import { readTable, Texts } from "./texts.ts";

export const NUMBER_CONSTANTS = `${I18N}.constants.NumberConstantsImpl`;

/** Those for which GWT turns its support of right-to-left text on. */
const RIGHT_TO_LEFT = ["ar", "fa", "he", "iw", "ps", "ur"];

/** A later file overrides an earlier one. The last is the project's. */
const NAME_FILES = ["generated", "manual", "override"].map(
  (kind) => `com/google/gwt/i18n/client/impl/cldr/LocaleNativeDisplayNames-${kind}.properties`,
);

function nativeNames(names: readonly string[], context: GeneratorContext): string {
  const table = new Map(NAME_FILES.flatMap((path) => [...readTable(path, context)]));
  const tests = names.flatMap((name) => {
    const text = table.get(name)?.text;
    return text ? `  if (${quote(name)}.equals(locale)) return ${quote(text)};\n` : [];
  });
  return `public String getLocaleNativeDisplayName(String locale) {\n${tests.join("")}  return null;\n}`;
}

function setting(method: string, name: string, context: GeneratorContext): string {
  const [value] = context.configuration(name) ?? [];
  return `public String ${method}() {\n  return ${value ? quote(value) : "null"};\n}`;
}

/** The name is filled in last, so that locales which differ in nothing else are optimized once. */
function fixedLocale(locales: Locales, context: GeneratorContext): string[] {
  const names = context.propertyValues("locale").map((value) => [value, quote(nameOf(locales.parse(value)))] as const);
  const constant = context.defineConstant("locale", new Map(names));
  return [`public native String getLocaleName() /*-{ return ${constant}; }-*/;`];
}

function chosenLocale(base: Locale, locales: Locales, context: GeneratorContext): string[] {
  const others = locales.runtimeLocales(base);
  const type = context.findClass(NUMBER_CONSTANTS);
  const name = quote(nameOf(base));
  if (others.length === 0 || type === null) return [`public String getLocaleName() {\n  return ${name};\n}`];
  const numbers = byRuntimeLocale(base, others, (locale) => {
    const texts = new Texts(type, locale, locales, context);
    return `new ${addSubclass(context, type, texts.locale, constantsMembers(texts))}()`;
  });
  return [
    `public String getLocaleName() {\n  String chosen = getRuntimeLocale();\n  return chosen == null ? ${name} : chosen;\n}`,
    `public ${I18N}.constants.NumberConstants getNumberConstants() ${numbers}`,
  ];
}

const sortKey = ({ language, script, region, variant }: Locale): string =>
  [language, script, region, variant].join(" ");

export const generator: Generator = {
  generate(requested, context) {
    const locales = new Locales(context);
    const available = locales.available().sort((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1));
    const names = available.map(nameOf);
    const base = context.configuration("runtime.locales")?.length ? locales.current() : null;
    return addSubclass(context, requested, base ?? DEFAULT_LOCALE, [
      ...(base === null ? fixedLocale(locales, context) : chosenLocale(base, locales, context)),
      `public String[] getAvailableLocaleNames() {\n  return new String[] {${names.map(quote).join(", ")}};\n}`,
      nativeNames(names, context),
      `public boolean hasAnyRTL() {\n  return ${available.some(({ language }) => RIGHT_TO_LEFT.includes(language))};\n}`,
      setting("getLocaleQueryParam", "locale.queryparam", context),
      setting("getLocaleCookieName", "locale.cookie", context),
    ]);
  },
};
