/** Locales as GWT 2 names them, and the order in which the files and classes of related locales are searched. */
import type { GeneratorContext } from "../../generator.ts";

/** An absent part is the empty string. The default locale has none. */
export interface Locale {
  readonly language: string;
  readonly script: string;
  readonly region: string;
  readonly variant: string;
}

export const DEFAULT_LOCALE: Locale = { language: "", script: "", region: "", variant: "" };

const SYNTAX =
  /^((?:[xi]_[a-z\d]+|[a-z\d]+)(?:_[a-z]{3}(?=_|$)){0,3})(?:_([a-z]{4}))?(?:_([a-z]{2}|\d{3}))?(?:_(\w{5,}|\d\w{3}))?$/;

/** Null if it is not the name of a locale. Case does not matter, and `-` may stand for `_`. */
export function parseLocale(name: string): Locale | null {
  if (name === "" || name === "default") return DEFAULT_LOCALE;
  const [, language, script = "", region = "", variant = ""] =
    SYNTAX.exec(name.toLowerCase().replaceAll("-", "_")) ?? [];
  if (language === undefined || /^[a-z]{4,}_/.test(language)) return null;
  return {
    language: language.replaceAll("_", "-"),
    script: script.charAt(0).toUpperCase() + script.slice(1),
    region: region.toUpperCase(),
    variant: variant.toUpperCase(),
  };
}

/** As the names of files and classes end: empty for the default. */
export function suffixOf({ language, script, region, variant }: Locale): string {
  return [language, script, region, variant].filter((part) => part !== "").join("_");
}

export function nameOf(locale: Locale): string {
  return suffixOf(locale) || "default";
}

const FORMER_CODES = { he: "iw", id: "in", jv: "jw", ro: "mo", yi: "ji" };
const BOKMAL = ["nb", "no_BOKMAL", "no-bok"];
const NYNORSK = ["nn", "no_NYNORSK", "no-nyn"];

/** For a language, with its variant if that tells Norwegian's two apart, the other names that serve, best first. */
const SYNONYMS: ReadonlyMap<string, readonly string[]> = new Map<string, string[]>([
  ...Object.entries(FORMER_CODES).flatMap<[string, string[]]>(([now, once]) => [
    [now, [once]],
    [once, [now]],
  ]),
  ...BOKMAL.map<[string, string[]]>((name) => [name, [...BOKMAL, "no"]]),
  ...NYNORSK.map<[string, string[]]>((name) => [name, [...NYNORSK, "no", ...BOKMAL]]),
  ["no", ["nb", "no-bok", "no_BOKMAL"]],
]);

/** Locales that mean the same as another when they stand alone. */
const IMPLIED: ReadonlyMap<string, string> = new Map([
  ["pt", "pt_BR"],
  ["pt_BR", "pt"],
  ["zh", "zh_CN"],
  ["zh_Hans", "zh_CN"],
  ["zh_Hant", "zh_TW"],
]);

const TABLES = "com/google/gwt/i18n/server";

/** Knows the regions that contain each region, and the usual script of each language, from the tables in gwt-user. */
export class Locales {
  readonly #parents = new Map<string, string>();
  readonly #scripts = new Map<string, string>();

  constructor(private readonly context: GeneratorContext) {
    for (const [parent = "", ...children] of this.#rows("RegionInheritance"))
      for (const child of children) this.#parents.set(child, parent);
    for (const [language = "", script = ""] of this.#rows("DefaultLanguageScripts"))
      this.#scripts.set(language, script);
  }

  /** That of the permutation at hand. */
  current(): Locale {
    return this.parse(this.context.property("locale") ?? "default");
  }

  /** Reports a name that is not one, and gives the default locale for it. */
  parse(name: string, place: Parameters<GeneratorContext["error"]>[1] = null): Locale {
    const locale = parseLocale(name);
    if (locale === null) {
      const hint = "a locale has the form language_Script_REGION_VARIANT, such as fr, pt_BR or sr_Latn_RS";
      this.context.error(`'${name}' is not the name of a locale`, place, hint);
    }
    return locale ?? DEFAULT_LOCALE;
  }

  /** The suffixes of the files that may serve a locale, best first. The last is the empty one. */
  searchOrder(locale: Locale): string[] {
    const levelsImpliedBy = (suffix: string): string[][] => {
      const implied = parseLocale(IMPLIED.get(suffix) ?? "") ?? DEFAULT_LOCALE;
      const isSameScript = [this.#scriptOf(implied), ""].includes(this.#scriptOf(locale));
      const [first = [], ...rest] = isSameScript ? this.#levels(implied) : [];
      return [[suffixOf(implied), ...first], ...rest];
    };
    const [spellings = [], ...wider] = this.#levels(locale);
    const near = [...spellings, ...(levelsImpliedBy(suffixOf(locale))[0] ?? []), ...wider.flat()];
    const far = near.flatMap(levelsImpliedBy).flat();
    return [...new Set([...near, ...far].filter((suffix) => suffix !== "")), ""];
  }

  /** The locales that the module compiles, and those that a page can choose among as it runs. */
  available(): Locale[] {
    const compiled = this.#compiled();
    const chosen = this.#declaredForRunTime().filter((locale) => compiled.some((base) => this.#refines(locale, base)));
    return [...new Map([...compiled, ...chosen].map((locale) => [nameOf(locale), locale])).values()];
  }

  /** Those of `runtime.locales` for which `base` is the nearest compiled locale. */
  runtimeLocales(base: Locale): Locale[] {
    const nearer = this.#compiled().filter((other) => this.#refines(other, base));
    return this.#declaredForRunTime().filter(
      (locale) =>
        this.#refines(locale, base) &&
        !nearer.some((other) => nameOf(other) === nameOf(locale) || this.#refines(locale, other)),
    );
  }

  #compiled(): Locale[] {
    return this.context.definedValues("locale").map((name) => this.parse(name));
  }

  #declaredForRunTime(): Locale[] {
    const locales = (this.context.configuration("runtime.locales") ?? []).map((name) => this.parse(name));
    return [...new Map(locales.map((locale) => [nameOf(locale), locale])).values()];
  }

  /** Whether it is a narrower locale of the same language and script. */
  #refines(locale: Locale, base: Locale): boolean {
    return (
      nameOf(locale) !== nameOf(base) &&
      locale.language === base.language &&
      this.#scriptOf(locale) === this.#scriptOf(base) &&
      [locale.script, ""].includes(base.script) &&
      base.variant === "" &&
      this.#regionsAround(locale.region).includes(base.region)
    );
  }

  /** The spellings of the locale, then those of each wider one, up to its bare language. */
  #levels(locale: Locale): string[][] {
    const { language, variant } = locale;
    if (language === "") return [];
    const own = SYNONYMS.has(`${language}_${variant}`) ? `${language}_${variant}` : language;
    const variants = own === language ? [variant, ""] : [""];
    const names = [own, ...(SYNONYMS.get(own) ?? [])].map((name) => name.split("_"));
    const scripts = [this.#scriptOf(locale), ""];
    const levels = this.#regionsAround(locale.region).map((region) =>
      variants.flatMap((wanted) =>
        names.flatMap(([name = "", fixed]) =>
          scripts.map((script) => suffixOf({ language: name, script, region, variant: fixed ?? wanted })),
        ),
      ),
    );
    // `zh_Hant` means `zh_TW`, which must come before `zh`.
    return locale.script !== "" && locale.region === "" ? [[suffixOf(locale)], ...levels] : levels;
  }

  /** The region, those around it, and none. */
  #regionsAround(region: string): string[] {
    return region === "" ? [""] : [region, ...this.#regionsAround(this.#parents.get(region) ?? "")];
  }

  #scriptOf({ language, script, region }: Locale): string {
    const names = [`${language}_${region}`, language];
    return script || (names.map((name) => this.#scripts.get(name)).find((found) => found !== undefined) ?? "");
  }

  /** The arguments of each call in a class of gwt-user that has only string literals. */
  #rows(simpleName: string): string[][] {
    const path = `${TABLES}/${simpleName}.java`;
    const resource = this.context.readResource(path);
    if (resource === null) this.context.error(`${path} is not on the classpath; it comes with gwt-user`);
    const calls = Buffer.from(resource?.bytes ?? [])
      .toString()
      .matchAll(/\(("\w+"(?:,\s*"\w+")+)\);/g);
    return [...calls].map(([, list = ""]) => list.match(/\w+/g) ?? []);
  }
}
