import { expect, test } from "vitest";
import type { GeneratorContext } from "../../../src/generators/generator.ts";
import { datePatternsOf } from "../../../src/generators/gwt-user/i18n/date-patterns.ts";
import { Locales, parseLocale } from "../../../src/generators/gwt-user/i18n/locales.ts";
import { localPattern } from "../../../src/generators/gwt-user/i18n/skeletons.ts";
import { Classpath, openEntry } from "../../../src/modules/classpath.ts";
import { GWT_USER, useJars } from "../../support/gwt-user.ts";

const jars = useJars(GWT_USER);

function open() {
  const classpath = new Classpath([openEntry(jars[0])]);
  const readResource = (path: string) => {
    const found = classpath.find(path);
    return found && { displayPath: path, bytes: found.read() };
  };
  const context = { readResource } as GeneratorContext;
  return { context, locales: new Locales(context) };
}

/** The expected values in this file are those of GWT 2.13. Here, names that no one gives a file are left out. */
test("related locales are searched in GWT's order", () => {
  const { locales } = open();
  const orders = {
    "en-us": "en_US en",
    es_MX: "es_MX es_013 es_419 es",
    iw_IL: "iw_IL he_IL iw he",
    pt: "pt pt_BR pt_419",
    pt_PT: "pt_PT pt pt_BR pt_419",
    nb: "nb no_BOKMAL no",
    nn: "nn no_NYNORSK no nb no_BOKMAL",
    zh_TW: "zh_Hant_TW zh_TW zh_Hant zh zh_CN",
    zh_Hant: "zh_Hant zh_TW zh_Hant_TW zh zh_CN",
    pa_PK: "pa_Arab_PK pa_PK pa_Arab pa",
    piglatin_UK_WINDOWS: "piglatin_UK_WINDOWS piglatin_UK piglatin_WINDOWS piglatin",
  };
  const isUsual = (name: string) => !/^$|Latn|Hebr|-|_(?!013|419)\d/.test(name);
  const orderOf = (name: string) => locales.searchOrder(parseLocale(name)).filter(isUsual).join(" ");
  expect(Object.fromEntries(Object.keys(orders).map((name) => [name, orderOf(name)]))).toEqual(orders);
  expect(parseLocale("english_USA")).toBeNull();
});

test("a skeleton gives the locale's pattern, with the widths that it asks for", () => {
  const { locales, context } = open();
  const patterns = [
    ["default", "yMd hms", "y-M-d h:mm:ss a"],
    ["default", "yMMMMEEEEd", "y MMMM d, EEEE"],
    ["en_US", "yyMMdd", "MM/dd/yy"],
    ["en_US", "MMMMdjmm", "MMMM d, h:mm a"],
    ["en_US", "hmsZ", "h:mm:ss a Z"],
    ["en_US", "GyMMMd", "MMM d, y G"],
    ["en_GB", "jm", "HH:mm"],
    ["de", "HmsSSS", "HH:mm:ss,SSS"],
    ["fr", "yMMMdHm", "d MMM y 'à' HH:mm"],
    ["piglatin", "yMd", "M/d/y"],
  ];
  const made = patterns.map(([name, skeleton]) => [
    name,
    skeleton,
    localPattern(skeleton, datePatternsOf(parseLocale(name), locales, context)),
  ]);
  expect(made).toEqual(patterns);
});
