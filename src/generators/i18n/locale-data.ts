/** CLDR's data for `NumberFormat` and `DateTimeFormat`, as if it stood in the properties files of their constants. */
import { readFileSync } from "node:fs";
import { installedPath } from "../../installation/installation.ts";
import type { Entry } from "./properties-file.ts";

/** A line for each locale: its name, a tab, and its `LocaleData` as JSON. */
export const LOCALE_DATA_PATH = "dist/locales.txt";

/** By the simple name of a constants interface, and then by key. */
export type LocaleData = Record<string, Record<string, string | readonly string[]>>;

const PACKAGE = "com.google.gwt.i18n.client.constants.";

/** CLDR names some locales only with their script (`zh_Hant_TW`), and Java has older codes for a few languages. */
function cldrNames(locale: string): string[] {
  if (locale === "") return ["en"];
  try {
    const { baseName, language, script, region } = new Intl.Locale(locale.replaceAll("_", "-"));
    const full = new Intl.Locale(baseName).maximize();
    return region === undefined || script !== undefined
      ? [baseName]
      : [baseName, `${language}-${full.script}-${region}`, `${language}-${full.script}`];
  } catch {
    return [];
  }
}

export function cldrEntries(interfaceName: string, locale: string): [string, Entry][] {
  if (!interfaceName.startsWith(PACKAGE)) return [];
  const lines = readFileSync(installedPath(LOCALE_DATA_PATH));
  const start = cldrNames(locale)
    .map((name) => lines.indexOf(`\n${name}\t`))
    .find((index) => index >= 0);
  if (start === undefined) return [];
  const data: LocaleData = JSON.parse(
    lines.toString("utf8", lines.indexOf("\t", start) + 1, lines.indexOf("\n", start + 1)),
  );
  return Object.entries(data[interfaceName.slice(PACKAGE.length)] ?? {}).map(([key, value]) => {
    const items = typeof value === "string" ? [value] : value;
    return [key, { text: items.join(","), items, place: null }];
  });
}
