import { JsArray } from "../../gwtc/js/JsArray.ts";

import { Serializable } from "../io/Serializable.ts";

import { Cloneable } from "../lang/Cloneable.ts";

import { Objects } from "./Objects.ts";

let current: Locale | null = null;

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

  constructor(language: string, country: string = "", variant: string = "") {
    this.language = language.toLowerCase();
    this.country = country.toUpperCase();
    this.variant = Objects.requireNonNull(variant);
  }

  static of(language: string, country: string = "", variant: string = ""): Locale {
    return new Locale(language, country, variant);
  }

  static getDefault(): Locale {
    return current !== null ? current : Locale.US;
  }

  static setDefault(locale: Locale): void {
    current = Objects.requireNonNull$message(locale, "Can't set default locale to NULL");
  }

  /** Reads the language, the script, the region and the variants. Extensions are dropped. */
  static forLanguageTag(tag: string): Locale {
    const parts = reads<JsArray<string> | null>`/^([a-z]{2,8})(?:-([a-z]{4}))?(?:-([a-z]{2}|\d{3}))?((?:-(?:[a-z\d]{5,8}|\d[a-z\d]{3}))*)(?=-|$)/i.exec(${Objects.requireNonNull(tag)})?.map((part) => part ?? "") ?? null`;
    if (parts === null) return Locale.ROOT;
    const locale = new Locale(
      parts.get(1).equalsIgnoreCase("und") ? "" : parts.get(1),
      parts.get(3),
      pure<string>`${parts.get(4)}.slice(1).replaceAll("-", "_")`,
    );
    locale.script = pure<string>`${parts.get(2)}.slice(0, 1).toUpperCase() + ${parts.get(2)}.slice(1).toLowerCase()`;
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
    return pure<string>`[${this.language} || "und", ${this.script}, ${this.country}, ${this.variant}.replaceAll("_", "-")].filter(Boolean).join("-")`;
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
    const rest = this.script.isEmpty()
      ? this.variant
      : `${this.variant}${this.variant.isEmpty() ? "" : "_"}#${this.script}`;
    if (!rest.isEmpty()) return `${this.language}_${this.country}_${rest}`;
    return this.country.isEmpty() ? this.language : `${this.language}_${this.country}`;
  }

  private key(): string {
    return `${this.language}/${this.script}/${this.country}/${this.variant}`;
  }

  getDisplayLanguage(reader: Locale = Locale.getDefault()): string {
    return reader.nameOf("language", this.language);
  }

  getDisplayScript(reader: Locale = Locale.getDefault()): string {
    return reader.nameOf("script", this.script);
  }

  getDisplayCountry(reader: Locale = Locale.getDefault()): string {
    return reader.nameOf("region", this.country);
  }

  getDisplayName(reader: Locale = Locale.getDefault()): string {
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
      ? tag
      : "en-US";
  }
}

export interface Locale extends Cloneable, Serializable {}
