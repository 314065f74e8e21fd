import { JsArray } from "../../gwtc/js/JsArray.ts";
import { JsMap } from "../../gwtc/js/JsMap.ts";
import { findClass, findResource } from "../../gwtc/reflect/classpath.ts";
import { ByteArrayInputStream } from "../io/ByteArrayInputStream.ts";
import { ClassLoader } from "../lang/ClassLoader.ts";
import { Collections } from "./Collections.ts";
import type { Enumeration } from "./Enumeration.ts";
import { HashSet } from "./HashSet.ts";
import type { LinkedHashSet } from "./LinkedHashSet.ts";
import { Locale } from "./Locale.ts";
import { MissingResourceException } from "./MissingResourceException.ts";
import { Objects } from "./Objects.ts";
import { PropertyResourceBundle } from "./PropertyResourceBundle.ts";
import type { Set } from "./Set.ts";

const loaded: JsMap<string, ResourceBundle> = JsMap.create();

/** The values of keys in one locale, with those of more general locales behind them. */
export abstract class ResourceBundle {
  protected parent: ResourceBundle | null = null;
  private locale: Locale | null = null;
  private baseName: string | null = null;

  /** @final */
  static getBundle(
    baseName: string,
    locale: Locale = Locale.getDefault(),
    loader: ClassLoader = ClassLoader.getSystemClassLoader(),
  ): ResourceBundle {
    Objects.requireNonNull(loader);
    let found = ResourceBundle.nearest(Objects._dereference(baseName), candidatesFor(locale), 0);
    // The root bundle serves only if the default locale has none of its own either.
    if (!locale.equals(Locale.ROOT) && (found === null || found.locale!.equals(Locale.ROOT)))
      found = ResourceBundle.nearest(baseName, candidatesFor(Locale.getDefault()), 0);
    if (found !== null) return found;
    const message = `Can't find bundle for base name ${baseName}, locale ${locale}`;
    throw new MissingResourceException(message, `${baseName}_${locale}`, "");
  }

  private static nearest(baseName: string, locales: JsArray<Locale>, index: int): ResourceBundle | null {
    if (index === locales.length()) return null;
    const name = bundleName(baseName, locales.get(index));
    const parent = ResourceBundle.nearest(baseName, locales, index + 1);
    if (!loaded.has(name)) {
      let made = readBundle(name);
      const older = pure<string>`${name.substring(baseName.length())}.replace(/^_(he|id|yi)(?=_|$)/, (_, code) => ({ he: "_iw", id: "_in", yi: "_ji" })[code])`;
      if (made === null && !name.equals(baseName + older)) made = readBundle(baseName + older);
      if (made !== null) {
        made.locale = locales.get(index);
        made.baseName = baseName;
        if (parent !== null) made.setParent(parent);
      }
      loaded.set(name, made!);
    }
    return loaded.get(name) === null ? parent : loaded.get(name);
  }

  /** @final */
  static clearCache(): void {
    writes`${loaded}.clear()`;
  }

  protected abstract handleGetObject(key: string): unknown;

  abstract getKeys(): Enumeration<string>;

  getBaseBundleName(): string | null {
    return this.baseName;
  }

  getLocale(): Locale | null {
    return this.locale;
  }

  protected setParent(parent: ResourceBundle): void {
    this.parent = parent;
  }

  /** @final */
  getObject(key: string): unknown {
    for (let bundle: ResourceBundle | null = this; bundle !== null; bundle = bundle.parent) {
      const value = bundle.handleGetObject(key);
      if (value !== null) return value;
    }
    const name = this.getClass().getName();
    throw new MissingResourceException(`Can't find resource for bundle ${name}, key ${key}`, name, key);
  }

  /** @final */
  getString(key: string): string {
    return cast<string>(this.getObject(key));
  }

  /** @final */
  getStringArray(key: string): string[] {
    return cast<string[]>(this.getObject(key));
  }

  containsKey(key: string): boolean {
    return this.keySet().contains(Objects.requireNonNull(key));
  }

  keySet(): Set<string> {
    const keys = new HashSet<string>();
    for (let bundle: ResourceBundle | null = this; bundle !== null; bundle = bundle.parent)
      keys.addAll(bundle.handleKeySet());
    return keys;
  }

  protected handleKeySet(): Set<string> {
    const keys = new HashSet<string>();
    for (const key of Collections.list(this.getKeys())) if (this.handleGetObject(key) !== null) keys.add(key);
    return keys;
  }

  /** Its own, and then its parents'. */
  _keys(): Enumeration<string> {
    const keys = construct<LinkedHashSet<string>>().new$copy(this.handleKeySet());
    if (this.parent !== null) keys.addAll(Collections.list(this.parent.getKeys()));
    return Collections.enumeration(keys);
  }
}

/** From the most specific to the root. */
function candidatesFor(locale: Locale): JsArray<Locale> {
  const all = JsArray.create<Locale>();
  const language = locale.getLanguage();
  const country = locale.getCountry();
  let script = locale.getScript();
  if (script.isEmpty() && language.equals("zh") && country.length() === 2)
    script = "TW HK MO".contains(country) ? "Hant" : "CN SG".contains(country) ? "Hans" : "";
  if (!script.isEmpty() && !country.isEmpty()) all.push(Locale.forLanguageTag(`${language}-${script}-${country}`));
  if (!script.isEmpty()) all.push(Locale.forLanguageTag(`${language}-${script}`));
  if (!locale.getVariant().isEmpty()) all.push(new Locale(language, country, locale.getVariant()));
  if (!country.isEmpty()) all.push(new Locale(language, country));
  else if (language.equals("zh") && !script.isEmpty())
    all.push(new Locale(language, script.equals("Hant") ? "TW" : "CN"));
  if (!language.isEmpty()) all.push(new Locale(language));
  all.push(Locale.ROOT);
  return all;
}

function bundleName(baseName: string, locale: Locale): string {
  const script = locale.getScript().isEmpty() ? "" : `_${locale.getScript()}`;
  const suffix = `_${locale.getLanguage()}${script}_${locale.getCountry()}_${locale.getVariant()}`;
  return baseName + pure<string>`${suffix}.replace(/_+$/, "")`;
}

function readBundle(name: string): ResourceBundle | null {
  const type = findClass(name, false);
  if (type !== null && classOf<ResourceBundle>().isAssignableFrom(type)) return type.newInstance() as ResourceBundle;
  const content = findResource(`${name.replace$char(char("."), char("/"))}.properties`);
  return content === null ? null : new PropertyResourceBundle(new ByteArrayInputStream(content));
}
