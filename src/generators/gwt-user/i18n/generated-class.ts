/** Adds the class that serves some locales. Locales whose classes would be alike share one, and so share a script. */
import { createHash } from "node:crypto";
import type { ClassInfo, GeneratorContext } from "../../generator.ts";
import { generatedName, implementingClass, quote } from "../../source-text.ts";
import { type Locale, nameOf } from "./locales.ts";

export const I18N = "com.google.gwt.i18n.client";

/** The name of the locale that the page has chosen, as a Java expression. */
export const RUNTIME_LOCALE = `${I18N}.LocaleInfo.getCurrentLocale().getLocaleName()`;

/** Gives its name. */
export function addSubclass(
  context: GeneratorContext,
  base: ClassInfo,
  locale: Locale,
  members: readonly string[],
): string {
  const digest = createHash("sha1").update(members.join("\n")).digest("hex").slice(0, 8);
  const name = generatedName(base, `_${nameOf(locale).replace(/\W/g, "_")}_${digest}`);
  context.addClass(name, implementingClass(name, base, members));
  return name;
}

/** The body of a method that returns the value of `expressionFor` for the locale of the page. */
export function byRuntimeLocale(
  base: Locale,
  others: readonly Locale[],
  expressionFor: (locale: Locale) => string,
): string {
  const usual = expressionFor(base);
  const labels = new Map<string, string>();
  for (const locale of others) {
    const expression = expressionFor(locale);
    if (expression !== usual) labels.set(expression, `${labels.get(expression) ?? ""}case ${quote(nameOf(locale))}: `);
  }
  const cases = [...labels].map(([expression, label]) => `    ${label}return ${expression};\n`).join("");
  return `{\n${cases && `  switch (${RUNTIME_LOCALE}) {\n${cases}  }\n`}  return ${usual};\n}`;
}
