/** Takes from CLDR's packages the few names and patterns that `NumberFormat` and `DateTimeFormat` need. */

import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { groupBy } from "../src/collections/group-by.ts";
import type { DatePatterns } from "../src/generators/gwt-user/i18n/date-patterns.ts";
import type { LocaleData } from "../src/generators/i18n/locale-data.ts";

interface Tree {
  readonly [key: string]: Tree | string | undefined;
}

function read(path: string): Tree {
  return JSON.parse(readFileSync(join("node_modules", path), "utf8"));
}

function at(tree: Tree, path: string): Tree {
  const found = path
    .split("/")
    .reduce<Tree | string | undefined>((node, key) => (typeof node === "object" ? node[key] : undefined), tree);
  return typeof found === "object" ? found : {};
}

/** Where CLDR has a plainer spelling, such as an ordinary space before "PM", that is the one that GWT had. */
function text(tree: Tree, key: string): string {
  const [usual = "", plain] = [tree[key], tree[`${key}-alt-ascii`]];
  // A locale also inherits the plainer spelling of a pattern that it has replaced by another.
  const letters = (pattern: unknown) => String(pattern).replace(/[^a-z]/gi, "");
  const value = plain !== undefined && (typeof usual !== "string" || letters(plain) === letters(usual)) ? plain : usual;
  return typeof value === "string" ? value : text(value, "_value");
}

function texts(tree: Tree, keys: readonly (string | number)[]): string[] {
  return keys.map((key) => text(tree, String(key)));
}

const MONTHS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];
const DAYS = ["sun", "mon", "tue", "wed", "thu", "fri", "sat"];
const LENGTHS = ["full", "long", "medium", "short"];

function calendarOf(locale: string): Tree {
  return at(read(`cldr-dates-full/main/${locale}/ca-gregorian.json`), `main/${locale}/dates/calendars/gregorian`);
}

function dateTimeConstants(locale: string): LocaleData[string] {
  const calendar = calendarOf(locale);
  const list = (path: string, keys: readonly (string | number)[]): string[] => texts(at(calendar, path), keys);
  return {
    ampms: list("dayPeriods/format/abbreviated", ["am", "pm"]),
    eras: list("eras/eraAbbr", [0, 1]),
    eraNames: list("eras/eraNames", [0, 1]),
    months: list("months/format/wide", MONTHS),
    shortMonths: list("months/format/abbreviated", MONTHS),
    narrowMonths: list("months/format/narrow", MONTHS),
    standaloneMonths: list("months/stand-alone/wide", MONTHS),
    standaloneShortMonths: list("months/stand-alone/abbreviated", MONTHS),
    standaloneNarrowMonths: list("months/stand-alone/narrow", MONTHS),
    weekdays: list("days/format/wide", DAYS),
    shortWeekdays: list("days/format/abbreviated", DAYS),
    narrowWeekdays: list("days/format/narrow", DAYS),
    standaloneWeekdays: list("days/stand-alone/wide", DAYS),
    standaloneShortWeekdays: list("days/stand-alone/abbreviated", DAYS),
    standaloneNarrowWeekdays: list("days/stand-alone/narrow", DAYS),
    quarters: list("quarters/format/wide", [1, 2, 3, 4]),
    shortQuarters: list("quarters/format/abbreviated", [1, 2, 3, 4]),
    dateFormats: list("dateFormats", LENGTHS),
    timeFormats: list("timeFormats", LENGTHS),
  };
}

function currencyOf(locale: string, regions: Tree): string {
  const entries = Object.values(at(regions, new Intl.Locale(locale).maximize().region ?? "US")).flatMap((entry) =>
    Object.entries(entry ?? {}),
  );
  return (
    entries.find(([, use]) => typeof use === "object" && use._to === undefined && use._tender === undefined)?.[0] ??
    "USD"
  );
}

function numberConstants(locale: string, regions: Tree, systems: Tree): LocaleData[string] {
  const numbers = at(read(`cldr-numbers-full/main/${locale}/numbers.json`), `main/${locale}/numbers`);
  const digits = text(at(systems, text(numbers, "defaultNumberingSystem")), "_digits");
  // The formats count digits up from a zero of one UTF-16 unit.
  const system = digits.length === 10 ? text(numbers, "defaultNumberingSystem") : "latn";
  const symbol = (key: string): string => text(at(numbers, `symbols-numberSystem-${system}`), key);
  const pattern = (kind: string): string => text(at(numbers, `${kind}Formats-numberSystem-${system}`), "standard");
  return {
    decimalSeparator: symbol("decimal"),
    groupingSeparator: symbol("group"),
    monetarySeparator: symbol("currencyDecimal") || symbol("decimal"),
    monetaryGroupingSeparator: symbol("currencyGroup") || symbol("group"),
    percent: symbol("percentSign"),
    perMill: symbol("perMille"),
    plusSign: symbol("plusSign"),
    minusSign: symbol("minusSign"),
    exponentialSymbol: symbol("exponential"),
    infinity: symbol("infinity"),
    notANumber: symbol("nan"),
    zeroDigit: system === "latn" ? "0" : digits.charAt(0),
    decimalPattern: pattern("decimal"),
    percentPattern: pattern("percent"),
    currencyPattern: pattern("currency"),
    // CLDR's "#E0" means any number of digits, where GWT's patterns would read one.
    scientificPattern: pattern("scientific").replace("#E0", "0.###E0"),
    defCurrencyCode: currencyOf(locale, regions),
  };
}

/** A currency that is not listed is shown by its code. */
function currencySymbols(locale: string): LocaleData[string] {
  const currencies = at(read(`cldr-numbers-full/main/${locale}/currencies.json`), `main/${locale}/numbers/currencies`);
  const symbols = Object.keys(currencies)
    .map((code) => [code, text(at(currencies, code), "symbol") || code])
    .filter(([code, symbol]) => code !== symbol);
  return { ...Object.fromEntries(symbols), currencyMap: symbols.map(([code]) => code) };
}

/** Where GWT's patterns for the default locale are not those of CLDR's root. */
const ROOT_PATTERNS = { yMd: "y-M-d", H: "H", E: "E" };

/** `DateTimeFormat` has no periods of the day but AM and PM, and GWT's patterns have no narrow spaces. */
function datePatterns(locale: string): DatePatterns {
  const calendar = calendarOf(locale);
  const plain = (pattern: string): string =>
    pattern.replaceAll("\u202f", " ").replace(/'[^']*'|B+/g, (found) => (found.startsWith("B") ? "a" : found));
  const usual = (tree: Tree, key: string): string => text({ [key]: tree[key] }, key);
  const formats = at(calendar, "dateTimeFormats/availableFormats");
  const available = Object.keys(formats).flatMap((key) =>
    /[-BwW]/.test(key) ? [] : [[key, plain(usual(formats, key))]],
  );
  const standard = ["dateFormats", "timeFormats"]
    .flatMap((path) => LENGTHS.map((key) => usual(at(calendar, path), key)))
    .map(plain);
  const numbers = at(read(`cldr-numbers-full/main/${locale}/numbers.json`), `main/${locale}/numbers`);
  return {
    available: { ...Object.fromEntries(available), ...(locale === "und" ? ROOT_PATTERNS : {}) },
    standard,
    glue: plain(text(at(calendar, "dateTimeFormats-atTime/standard"), "medium")),
    decimal: text(at(numbers, `symbols-numberSystem-${text(numbers, "defaultNumberingSystem")}`), "decimal"),
    hour: /[hK]/.test(standard.at(-1)?.replace(/'[^']*'/g, "") ?? "") ? "h" : "H",
  };
}

function notice(): string {
  const license = readFileSync("node_modules/cldr-core/LICENSE", "utf8").replace(/\s+/g, " ");
  return `From the Unicode Common Locale Data Repository. ${license}\n`;
}

function extractDatePatterns(): string {
  const locales = readdirSync("node_modules/cldr-dates-full/main").sort();
  const lines = groupBy(locales, (locale) => JSON.stringify(datePatterns(locale))).map(
    ([data, names]) => `${names.map((name) => `<${name.replaceAll("-", "_")}>`).join("")}\t${data}\n`,
  );
  return notice() + lines.join("");
}

function extractConstants(): string {
  const regions = at(read("cldr-core/supplemental/currencyData.json"), "supplemental/currencyData/region");
  const systems = at(read("cldr-core/supplemental/numberingSystems.json"), "supplemental/numberingSystems");
  const lines = readdirSync("node_modules/cldr-dates-full/main")
    .sort()
    .map((locale) => {
      const data: LocaleData = {
        DateTimeConstants: dateTimeConstants(locale),
        NumberConstants: numberConstants(locale, regions, systems),
        CurrencyCodeMapConstants: currencySymbols(locale),
      };
      return `${locale}\t${JSON.stringify(data)}\n`;
    });
  return notice() + lines.join("");
}

/** Reading CLDR takes seconds, so the result is kept until the packages or this script change. */
function kept(name: string, extract: () => string): Buffer {
  const key = createHash("sha256")
    .update(readFileSync(fileURLToPath(import.meta.url)))
    .update(text(read("cldr-core/package.json"), "version"));
  const folder = join("node_modules", ".cache", "gwtc-build");
  const cached = join(folder, `${name}-${key.digest("hex").slice(0, 16)}.txt`);
  if (!existsSync(cached)) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(cached, extract());
  }
  return readFileSync(cached);
}

export const buildLocales = (): Buffer => kept("locales", extractConstants);

export const buildDatePatterns = (): Buffer => kept("date-patterns", extractDatePatterns);
