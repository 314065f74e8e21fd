/** The date patterns of a locale: those that gwt-user has, and CLDR's for all other skeletons. */
import { readFileSync } from "node:fs";
import { installedPath } from "../../../installation/installation.ts";
import type { GeneratorContext } from "../../generator.ts";
import { type Locale, type Locales, suffixOf } from "./locales.ts";

/** A line for each set of patterns: the locales that have it, each as `<name>`, a tab, and the `DatePatterns`. */
export const DATE_PATTERNS_PATH = "dist/date-patterns.txt";

export interface DatePatterns {
  /** By skeleton. */
  readonly available: Readonly<Record<string, string>>;
  /** The short to full formats of dates and times, each of which is its own skeleton. */
  readonly standard: readonly string[];
  /** Joins a time, `{0}`, to a date, `{1}`. */
  readonly glue: string;
  readonly decimal: string;
  /** The letter of the hour that `j` stands for. */
  readonly hour: string;
}

/** The skeleton for which each method of `DateTimeFormatInfo` has the pattern. */
const SKELETONS: Readonly<Record<string, string>> = {
  formatHour12Minute: "hm",
  formatHour12MinuteSecond: "hms",
  formatHour24Minute: "Hm",
  formatHour24MinuteSecond: "Hms",
  formatMinuteSecond: "ms",
  formatMonthAbbrevDay: "MMMd",
  formatMonthFullDay: "MMMMd",
  formatMonthFullWeekdayDay: "MMMMEEEEd",
  formatMonthNumDay: "Md",
  formatYearMonthAbbrev: "yMMM",
  formatYearMonthAbbrevDay: "yMMMd",
  formatYearMonthFull: "yMMMM",
  formatYearMonthFullDay: "yMMMMd",
  formatYearMonthNum: "yM",
  formatYearMonthNumDay: "yMd",
  formatYearMonthWeekdayDay: "yMMMEd",
};

const OPERANDS: Readonly<Record<string, string>> = { timePattern: "{0}", datePattern: "{1}" };
const OPERAND = /"[^"\\]*"|timePattern|datePattern/g;
const METHOD = new RegExp(`String (\\w+)\\([^)]*\\) \\{\\s*return ((?:(?:${OPERAND.source})(?: \\+ )?)+);`, "g");

function sourceOf(simpleName: string, context: GeneratorContext): string {
  const folder = simpleName.startsWith("Default") ? "shared" : "client/impl/cldr";
  return Buffer.from(context.readResource(`com/google/gwt/i18n/${folder}/${simpleName}.java`)?.bytes ?? []).toString();
}

/** What the methods of a class return, inherited ones first, for those that only join literals and parameters. */
function resultsOf(simpleName: string, context: GeneratorContext): [string, string][] {
  const source = sourceOf(simpleName, context);
  const parent = /^public class \w+ extends (\w+)/m.exec(source)?.[1];
  const own = [...source.matchAll(METHOD)].map<[string, string]>(([, name = "", sum = ""]) => [
    name,
    (sum.match(OPERAND) ?? []).map((operand) => OPERANDS[operand] ?? operand.slice(1, -1)).join(""),
  ]);
  return parent === undefined ? own : [...resultsOf(parent, context), ...own];
}

/** A locale that CLDR lacks has those of English. */
export function datePatternsOf(locale: Locale, locales: Locales, context: GeneratorContext): DatePatterns {
  const lines = readFileSync(installedPath(DATE_PATTERNS_PATH), "utf8");
  // The patterns of `en_001` are not those of `en_US`.
  const own = locales.searchOrder(locale).filter((name) => !/_\d{3}/.test(name) || /^\d/.test(locale.region));
  const known = own.find((name) => lines.includes(`<${name}>`));
  const isDefault = suffixOf(locale) === "";
  const start = lines.indexOf(`<${known ?? (isDefault ? "und" : "en")}>`);
  const cldr: DatePatterns = JSON.parse(lines.slice(lines.indexOf("\t", start) + 1, lines.indexOf("\n", start)));

  const best = own.map((suffix) => `DateTimeFormatInfoImpl_${suffix}`).find((name) => sourceOf(name, context) !== "");
  const results = new Map(best === undefined ? [] : resultsOf(best, context));
  const available = Object.entries(SKELETONS).flatMap(([method, skeleton]) => {
    const pattern = results.get(method);
    return pattern === undefined ? [] : [[skeleton, pattern]];
  });
  return {
    ...cldr,
    available: { ...cldr.available, ...Object.fromEntries(available) },
    glue: results.get("dateTimeMedium") ?? cldr.glue,
  };
}
