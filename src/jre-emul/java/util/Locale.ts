import { JsArray } from "../../gwtc/js/JsArray.ts";
import { COUNTRY_CODES, LANGUAGE_CODES, longCode, shortCodes } from "../../gwtc/util/iso-codes.ts";
import { Serializable } from "../io/Serializable.ts";
import { Character } from "../lang/Character.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import { Enum } from "../lang/Enum.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Arrays } from "./Arrays.ts";
import { Collections } from "./Collections.ts";
import { IllformedLocaleException } from "./IllformedLocaleException.ts";
import { Map } from "./Map.ts";
import { MissingResourceException } from "./MissingResourceException.ts";
import { Objects } from "./Objects.ts";
import { Set } from "./Set.ts";
import { Stream } from "./stream/Stream.ts";
import { TreeMap } from "./TreeMap.ts";
import { TreeSet } from "./TreeSet.ts";

/** `Intl` cannot list its locales, so these are the regional ones in wide use. */
const REGIONAL: string =
  "ar-AE ar-DZ ar-MA ar-SA de-AT de-CH de-LU en-AU en-CA en-GB en-IE en-IN en-NZ en-SG en-ZA es-AR es-CL es-CO " +
  "es-MX es-PE es-US fr-BE fr-CA fr-CH fr-LU it-CH nl-BE pt-PT sv-FI zh-HK zh-SG zh-TW";

let current: Locale | null = null;
let forDisplay: Locale | null = null;
let forFormats: Locale | null = null;

/**
 * A language and a region. The default is `US`, wherever the program runs.
 * @final
 */
export class Locale {
  static readonly ROOT: Locale = new Locale("");
  static readonly ENGLISH: Locale = new Locale("en");
  static readonly FRENCH: Locale = new Locale("fr");
  static readonly GERMAN: Locale = new Locale("de");
  static readonly ITALIAN: Locale = new Locale("it");
  static readonly JAPANESE: Locale = new Locale("ja");
  static readonly KOREAN: Locale = new Locale("ko");
  static readonly CHINESE: Locale = new Locale("zh");
  static readonly SIMPLIFIED_CHINESE: Locale = new Locale("zh", "CN");
  static readonly TRADITIONAL_CHINESE: Locale = new Locale("zh", "TW");
  static readonly FRANCE: Locale = new Locale("fr", "FR");
  static readonly GERMANY: Locale = new Locale("de", "DE");
  static readonly ITALY: Locale = new Locale("it", "IT");
  static readonly JAPAN: Locale = new Locale("ja", "JP");
  static readonly KOREA: Locale = new Locale("ko", "KR");
  static readonly UK: Locale = new Locale("en", "GB");
  static readonly US: Locale = new Locale("en", "US");
  static readonly CANADA: Locale = new Locale("en", "CA");
  static readonly CANADA_FRENCH: Locale = new Locale("fr", "CA");
  static readonly CHINA: Locale = Locale.SIMPLIFIED_CHINESE;
  static readonly PRC: Locale = Locale.SIMPLIFIED_CHINESE;
  static readonly TAIWAN: Locale = Locale.TRADITIONAL_CHINESE;
  private readonly language: string;
  private readonly country: string;
  private readonly variant: string;
  private script: string = "";
  private extensions: string = "";

  constructor(language: string, country: string = "", variant: string = "") {
    const code: string = language.toLowerCase();
    // Hebrew, Yiddish and Indonesian once had other codes.
    this.language = code === "iw" ? "he" : code === "ji" ? "yi" : code === "in" ? "id" : code;
    this.country = country.toUpperCase();
    this.variant = Objects.requireNonNull(variant);
  }

  static of(language: string, country: string = "", variant: string = ""): Locale {
    return new Locale(language, country, variant);
  }

  static getDefault(): Locale {
    return current !== null ? current : Locale.US;
  }

  static getDefault$category(category: Locale.Category): Locale {
    const own = category.ordinal() === 0 ? forDisplay : forFormats;
    return own !== null ? own : Locale.getDefault();
  }

  /** What formats take where they are given no locale. */
  static _forFormats(): Locale {
    return forFormats !== null ? forFormats : Locale.getDefault();
  }

  static setDefault(locale: Locale): void {
    current = Objects.requireNonNull$message(locale, "Can't set default locale to NULL");
    forDisplay = null;
    forFormats = null;
  }

  static setDefault$category(category: Locale.Category, locale: Locale): void {
    Objects.requireNonNull$message(locale, "Can't set default locale to NULL");
    if (category.ordinal() === 0) forDisplay = locale;
    else forFormats = locale;
  }

  /** What follows a malformed part of the tag is dropped. */
  static forLanguageTag(tag: string): Locale {
    const parts = reads<JsArray<string> | null>`/^([a-z]{2,8})(?:-([a-z]{4}))?(?:-([a-z]{2}|\d{3}))?((?:-(?:[a-z\d]{5,8}|\d[a-z\d]{3}))*)(?=-|$)/i.exec(${Objects._dereference(tag)})?.map((part) => part ?? "") ?? null`;
    if (parts === null) {
      const nameless = new Locale("");
      nameless.extensions = pure<boolean>`/^x-/i.test(${tag})` ? extensionsOf(`-${tag}`) : "";
      return nameless.extensions.isEmpty() ? Locale.ROOT : nameless;
    }
    const locale = new Locale(
      parts.get(1).equalsIgnoreCase("und") ? "" : parts.get(1),
      parts.get(3),
      pure<string>`${parts.get(4)}.slice(1).replaceAll("-", "_")`,
    );
    locale.script = pure<string>`${parts.get(2)}.slice(0, 1).toUpperCase() + ${parts.get(2)}.slice(1).toLowerCase()`;
    locale.extensions = extensionsOf(tag.substring(parts.get(0).length()));
    return locale;
  }

  getLanguage(): string {
    return this.language;
  }

  getScript(): string {
    return this.script;
  }

  getCountry(): string {
    return this.country;
  }

  getVariant(): string {
    return this.variant;
  }

  toLanguageTag(): string {
    if (this.key() === `////${this.extensions}` && this.extensions.startsWith("x-")) return this.extensions;
    return pure<string>`[${this.language} || "und", ${this.script}, ${this.country}, ${this.variant}.replaceAll("_", "-"), ${this.extensions}].filter(Boolean).join("-")`;
  }

  /** The three languages with rules of their own for upper and lower case, or else English. */
  _casingLanguage(): string {
    return this.language === "tr" || this.language === "az" || this.language === "lt" ? this.language : "en";
  }

  clone(): unknown {
    return intrinsic<unknown>("cloneObject", this);
  }

  equals(other: unknown): boolean {
    return other instanceof Locale && (other as Locale).key() === this.key();
  }

  hashCode(): int {
    return Objects.hash(this.language, this.script, this.country, this.variant);
  }

  /** @final */
  toString(): string {
    if (this.language.isEmpty() && this.country.isEmpty()) return "";
    const marked = pure<string>`[${this.script}, ${this.extensions}].filter(Boolean).join("_")`;
    const rest = marked.isEmpty() ? this.variant : `${this.variant}${this.variant.isEmpty() ? "" : "_"}#${marked}`;
    if (!rest.isEmpty()) return `${this.language}_${this.country}_${rest}`;
    return this.country.isEmpty() ? this.language : `${this.language}_${this.country}`;
  }

  private key(): string {
    return `${this.language}/${this.script}/${this.country}/${this.variant}/${this.extensions}`;
  }

  getDisplayLanguage(reader: Locale = forDisplay !== null ? forDisplay : Locale.getDefault()): string {
    return reader.nameOf("language", this.language);
  }

  getDisplayScript(reader: Locale = forDisplay !== null ? forDisplay : Locale.getDefault()): string {
    return reader.nameOf("script", this.script);
  }

  getDisplayCountry(reader: Locale = forDisplay !== null ? forDisplay : Locale.getDefault()): string {
    return reader.nameOf("region", this.country);
  }

  getDisplayName(reader: Locale = forDisplay !== null ? forDisplay : Locale.getDefault()): string {
    const names = reads<
      JsArray<string>
    >`[${this.getDisplayLanguage(reader)}, ${this.getDisplayScript(reader)}, ${this.getDisplayCountry(reader)}, ${this.variant}].filter(Boolean)`;
    return names.length() < 2 ? names.join("") : `${names.get(0)} (${names.slice(1).join(", ")})`;
  }

  /** The engine's name for a code, in this locale's language. A code that it rejects stands for itself. */
  private nameOf(type: string, code: string): string {
    return pure<string>`(() => { try { return new Intl.DisplayNames(${this.language} || "en", { type: ${type} }).of(${code}); } catch (error) { return ${code}; } })()`;
  }

  /** A tag that `Intl` accepts. */
  _intlTag(): string {
    const tag = pure<string>`[${this.language}, ${this.script}, ${this.country}].filter(Boolean).join("-")`;
    return !this.language.isEmpty() && pure<boolean>`/^[a-z]{2,3}(-[a-z]{4})?(-[a-z]{2}|-\d{3})?$/i.test(${tag})`
      ? tag + pure<string>`${this.extensions}.match(/^u(-\w{2,})+/)?.[0].replace(/^/, "-") ?? ""`
      : "en-US";
  }

  /** The root, and each language of two letters that the engine has data for: alone, with its likeliest region, and with the regions of a list. */
  static getAvailableLocales(): Locale[] {
    const letters = "abcdefghijklmnopqrstuvwxyz";
    const languages = pure<
      JsArray<string>
    >`[...${letters}].flatMap((a) => [...${letters}].map((b) => a + b)).filter((code) => Intl.DateTimeFormat.supportedLocalesOf(code)[0] === code)`;
    const tags = pure<
      JsArray<string>
    >`[...new Set(["und", ...${languages}.flatMap((code) => [code, code + "-" + new Intl.Locale(code).maximize().region]), ...${REGIONAL}.split(" ")])]`;
    const all = newArray<Locale>(tags.length());
    for (let i = 0; i < all.length; i++) all[i] = Locale.forLanguageTag(tags.get(i));
    return all;
  }

  static availableLocales(): Stream<Locale> {
    return Stream.of$all<Locale>(...Locale.getAvailableLocales());
  }

  hasExtensions(): boolean {
    return !this.extensions.isEmpty();
  }

  stripExtensions(): Locale {
    const bare = this.clone() as Locale;
    bare.extensions = "";
    return bare;
  }

  getExtension(key: char): string | null {
    if (!pure<boolean>`/^[a-z\d]$/i.test(${`${key}`})`)
      throw new IllegalArgumentException(`Ill-formed extension key: ${key}`);
    return pure<
      string | null
    >`${this.extensionList()}.find((each) => each[0] === ${`${key}`}.toLowerCase())?.slice(2) ?? null`;
  }

  getExtensionKeys(): Set<Character> {
    const keys = new TreeSet<Character>();
    const list = this.extensionList();
    for (let i = 0; i < list.length(); i++) keys.add(Character.valueOf(list.get(i)._at(0)));
    return Collections.unmodifiableSet<Character>(keys);
  }

  getUnicodeLocaleType(key: string): string | null {
    if (!pure<boolean>`/^[a-z\d]{2}$/i.test(${Objects._dereference(key)})`)
      throw new IllegalArgumentException(`Ill-formed Unicode locale key: ${key}`);
    return pure<
      string | null
    >`new RegExp("-" + ${key} + "((?:-\\w{3,})*)(?![^-])", "i").exec(${`-${this.getExtension(char("u"))}`})?.[1].slice(1) ?? null`;
  }

  getUnicodeLocaleKeys(): Set<string> {
    return this.unicodeParts("\\b\\w\\w\\b");
  }

  getUnicodeLocaleAttributes(): Set<string> {
    return this.unicodeParts("(?<=^(\\w{3,}-)*)\\w{3,}");
  }

  private unicodeParts(pattern: string): Set<string> {
    const found = reads<JsArray<string>>`${this.getExtension(char("u"))}?.match(new RegExp(${pattern}, "g")) ?? []`;
    return Collections.unmodifiableSet<string>(
      construct<TreeSet<string>>().new$copy(Arrays.asList<string>(...found.toArray(newArray<string>(0)))),
    );
  }

  /** Each starts with its key. That for private use takes all the rest. */
  private extensionList(): JsArray<string> {
    return reads<JsArray<string>>`${this.extensions}.match(/\bx-.*|\b\w(-\w{2,})+/g) ?? []`;
  }

  static getISOLanguages(): string[] {
    return shortCodes(LANGUAGE_CODES);
  }

  static getISOCountries(): string[] {
    return shortCodes(COUNTRY_CODES);
  }

  getISO3Language(): string {
    const code = this.language.length() === 3 ? this.language : longCode(LANGUAGE_CODES, this.language);
    if (code === null)
      throw new MissingResourceException(
        `Couldn't find 3-letter language code for ${this.language}`,
        `FormatData_${this}`,
        "ShortLanguage",
      );
    return code;
  }

  getISO3Country(): string {
    const code = longCode(COUNTRY_CODES, this.country);
    if (code === null)
      throw new MissingResourceException(
        `Couldn't find 3-letter country code for ${this.country}`,
        `FormatData_${this}`,
        "ShortCountry",
      );
    return code;
  }

  getDisplayVariant(reader: Locale = Locale.getDefault()): string {
    return this.variant;
  }
}

export interface Locale extends Cloneable, Serializable {}

/** The extensions at the start of a text, in lower case and in order, with those for private use last. */
function extensionsOf(rest: string): string {
  const parts = reads<
    JsArray<string>
  >`/^((?:-[a-wyz\d](?:-[a-z\d]{2,8}(?![^-]))+)*)((?:-x(?:-[a-z\d]{1,8}(?![^-]))+)?)/.exec(${rest.toLowerCase()})`;
  const sorted = pure<string>`${parts.get(1)}.split(/(?=-.-)/).sort().map((each) => each.startsWith("-u") ? each.replace(/-\w\w(-.*)?$/, (keys) => keys.split(/(?=-\w\w(?:-|$))/).sort().join("")) : each).join("")`;
  return pure<string>`(${sorted} + ${parts.get(2)}).slice(1)`;
}

/** Gives the empty text for null. */
function wellFormed(part: string | null, pattern: string, name: string): string {
  if (part === null || part.isEmpty()) return "";
  if (!pure<boolean>`new RegExp(${`^(${pattern})$`}, "i").test(${part})`)
    throw construct<IllformedLocaleException>().new$at(`Ill-formed ${name}: ${part}`, 0);
  return part;
}

export namespace Locale {
  /**
   * Puts a locale together from parts, which it checks.
   * @final
   */
  export class Builder {
    private language: string = "";
    private script: string = "";
    private region: string = "";
    private variant: string = "";
    private readonly extensions: Map<string, string> = new TreeMap<string, string>();

    setLanguage(language: string | null): Locale.Builder {
      this.language = wellFormed(language, "[a-z]{2,8}", "language");
      return this;
    }

    setScript(script: string | null): Locale.Builder {
      this.script = wellFormed(script, "[a-z]{4}", "script");
      return this;
    }

    setRegion(region: string | null): Locale.Builder {
      this.region = wellFormed(region, "[a-z]{2}|\\d{3}", "region");
      return this;
    }

    setVariant(variant: string | null): Locale.Builder {
      this.variant = wellFormed(variant, "(([a-z\\d]{5,8}|\\d[a-z\\d]{3})([-_](?!$)|$))+", "variant").replace("_", "-");
      return this;
    }

    setExtension(key: char, value: string | null): Locale.Builder {
      const name = wellFormed(`${key}`, "[a-z\\d]", "extension key").toLowerCase();
      const text = wellFormed(value, `([a-z\\d]{${name === "x" ? 1 : 2},8}([-_](?!$)|$))+`, "extension value");
      if (text.isEmpty()) this.extensions.remove(name);
      else this.extensions.put(name, text.replace("_", "-").toLowerCase());
      return this;
    }

    setUnicodeLocaleKeyword(key: string, type: string | null): Locale.Builder {
      const name = wellFormed(Objects._dereference(key), "[a-z\\d]{2}", "Unicode locale keyword key");
      const text = wellFormed(type, "([a-z\\d]{3,8}([-_](?!$)|$))+", "Unicode locale keyword type");
      const others = pure<string>`${`-${this.extensions.getOrDefault("u", "")}`}.replace(new RegExp("-" + ${name} + "(-\\w{3,})*(?![^-])", "i"), "")`;
      return this.setExtension(
        char("u"),
        pure<string>`${`${others}-${type === null ? "" : `${name}-${text}`}`}.split("-").filter(Boolean).join("-")`,
      );
    }

    setLocale(locale: Locale): Locale.Builder {
      this.setLanguage(locale.getLanguage())
        .setScript(locale.getScript())
        .setRegion(locale.getCountry())
        .setVariant(locale.getVariant())
        .clearExtensions();
      for (const key of locale.getExtensionKeys())
        this.setExtension(key.charValue(), locale.getExtension(key.charValue()));
      return this;
    }

    setLanguageTag(tag: string | null): Locale.Builder {
      const locale = Locale.forLanguageTag(tag === null ? "" : tag);
      if (tag !== null && !tag.isEmpty() && locale.toLanguageTag().length() !== tag.length())
        throw new IllformedLocaleException(`Invalid subtag in ${tag}`);
      return this.setLocale(locale);
    }

    clear(): Locale.Builder {
      return this.setLocale(Locale.ROOT);
    }

    clearExtensions(): Locale.Builder {
      this.extensions.clear();
      return this;
    }

    build(): Locale {
      let tag = pure<string>`[${this.language} || "und", ${this.script}, ${this.region}, ${this.variant}].filter(Boolean).join("-")`;
      for (const key of this.extensions.keySet()) if (key !== "x") tag += `-${key}-${this.extensions.get(key)}`;
      return Locale.forLanguageTag(this.extensions.containsKey("x") ? `${tag}-x-${this.extensions.get("x")}` : tag);
    }
  }

  /**
   * The two uses that can have defaults of their own.
   * @enum
   */
  export class Category extends Enum<Category> {
    static readonly DISPLAY = new Category();
    static readonly FORMAT = new Category();
  }
}
