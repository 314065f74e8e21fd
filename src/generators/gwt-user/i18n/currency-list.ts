/** Writes a locale's `CurrencyList` from the tables in gwt-user. */
import { interned } from "../../../collections/interned.ts";
import type { Generator, GeneratorContext } from "../../generator.ts";
import { quote } from "../../source-text.ts";
import { addSubclass, byRuntimeLocale, I18N } from "./generated-class.ts";
import { type Locale, Locales } from "./locales.ts";
import { readTable, type Text } from "./texts.ts";

const FOLDER = "com/google/gwt/i18n/client";
const OBJECT = "com.google.gwt.core.client.JavaScriptObject";

/** The bits that `CurrencyDataImpl` reads, above the three that count the digits of a fraction. */
const UNUSED = 128;
const FLAGS: Readonly<Record<string, number>> = { SymPrefix: 16, SymSuffix: 24, ForceNoSpace: 64, ForceSpace: 96 };

/** JavaScript expressions, by currency code. */
type Table = ReadonlyMap<string, string>;

interface Currencies {
  readonly data: Table;
  readonly names: Table;
  /** The data of the locale's own currency. */
  readonly usual: string;
}

/** The array that `CurrencyDataJso` wraps, from a row of the locale's table and one of the common table. */
function dataOf(code: string, row = "", extra = ""): string {
  const [, local, digits, isUnused] = row.split("|");
  const [portable, flags = "", fixed, simple] = extra.split("|");
  const symbol = fixed || local || portable || code;
  const bits = flags.split(" ").reduce((all, flag) => all | (FLAGS[flag] ?? 0), Number(isUnused) ? UNUSED : 0);
  const others = portable || simple ? [portable || symbol, simple || symbol] : [];
  return `[${[quote(code), quote(symbol), bits | Number(digits || 2), ...others.map(quote)]}]`;
}

function currencyReader(locales: Locales, context: GeneratorContext): (locale: Locale) => Currencies {
  const files = new Map<string, ReadonlyMap<string, Text>>();
  const read = (name: string): ReadonlyMap<string, Text> => {
    const table = files.get(name) ?? readTable(`${FOLDER}/${name}.properties`, context);
    files.set(name, table);
    return table;
  };
  const rowData = new Map<string, string>();
  const known = new Map<Locale, Currencies>();
  const compute = (locale: Locale): Currencies => {
    const bestLast = locales.searchOrder(locale).reverse();
    const entries = (name: string) => bestLast.flatMap((suffix) => [...read(suffix ? `${name}_${suffix}` : name)]);
    // GWT's names and symbols lack the invisible marks of direction that the tables have.
    const rows = entries("impl/cldr/CurrencyData").map(
      ([code, { text }]) => [code, text.replace(/\p{Cf}/gu, "")] as const,
    );
    const best = new Map(rows);
    const data = (code: string) =>
      interned(rowData, `${code} ${best.get(code)}`, () =>
        dataOf(code, best.get(code), read("constants/CurrencyExtra").get(code)?.text),
      );
    const names = rows.map(([code, text]) => [code, text.split("|")[0] || code] as const);
    return {
      data: new Map([...best.keys()].map((code) => [code, data(code)])),
      names: new Map(names.flatMap(([code, name]) => (name === code ? [] : [[code, quote(name)]]))),
      usual: data(new Map(entries("constants/NumberConstantsImpl")).get("defCurrencyCode")?.text ?? "USD"),
    };
  };
  return (locale) => interned(known, locale, () => compute(locale));
}

export const generator: Generator = {
  generate(requested, context) {
    const locales = new Locales(context);
    const base = locales.current();
    const others = locales.runtimeLocales(base);
    const currenciesOf = currencyReader(locales, context);
    const common = currenciesOf(base);

    const natives = new Map<string, string>();
    const call = (type: string, expression: string): string => {
      const method = `private static native ${type} NAME() /*-{ return ${expression}; }-*/;`;
      if (!natives.has(method)) natives.set(method, `value${natives.size}`);
      return `${natives.get(method)}()`;
    };
    const object = (rows: readonly (readonly [string, string])[]): string =>
      call(OBJECT, `{${rows.map(([code, value]) => `${quote(code)}: ${value}`).join(",\n")}}`);
    // A runtime locale holds only what it has otherwise.
    const table = (part: "data" | "names", method: string): string => {
      const body = byRuntimeLocale(base, others, (locale) => {
        const changes = [...currenciesOf(locale)[part]].filter(([code, value]) => common[part].get(code) !== value);
        return changes.length === 0 ? "common" : `overrideMap(common, ${object(changes)})`;
      });
      const whole = `overrideMap(super.${method}(), ${object([...common[part]])})`;
      return `protected ${OBJECT} ${method}() {\n${OBJECT} common = ${whole};\n${body}\n}`;
    };
    const data = `${I18N}.CurrencyData`;
    const usual = byRuntimeLocale(base, others, (locale) =>
      call(`${I18N}.impl.CurrencyDataJso`, currenciesOf(locale).usual),
    );
    return addSubclass(context, requested, base, [
      `protected ${data} getDefaultNative() ${usual}`,
      table("data", "loadCurrencyMapNative"),
      table("names", "loadNamesMapNative"),
      ...[...natives].map(([method, name]) => method.replace("NAME", name)),
    ]);
  },
};
