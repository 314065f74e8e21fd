/** Finds the text of a key for a locale, in the properties files of an interface and of those that it extends. */
import { annotationValues, declaredName } from "../declarations.ts";
import type { ClassInfo, GeneratorContext, MethodInfo } from "../generator.ts";
import { cldrEntries } from "./locale-data.ts";
import { type Entry, readProperties } from "./properties-file.ts";

export const I18N = "com.google.gwt.i18n.client";

/** `fr_CA`, `fr`, and the empty string for the default. */
export function fallbacksOf(locale: string): string[] {
  const parts = locale === "default" ? [] : locale.split("_");
  return [...parts.map((_, index) => parts.slice(0, parts.length - index).join("_")), ""];
}

export function keyOf(method: MethodInfo): string {
  return declaredName(method, "gwt.key", `${I18N}.LocalizableResource.Key`) ?? method.name;
}

export function pathsOf(interfaceName: string, locale: string): string[] {
  const base = interfaceName.replaceAll(".", "/");
  return [...new Set([base, base.replaceAll("$", "_")])].map(
    (path) => `${path}${locale === "" ? "" : `_${locale}`}.properties`,
  );
}

export class Bundle {
  readonly locales: readonly string[];
  readonly #files = new Map<string, ReadonlyMap<string, Entry>>();

  constructor(
    readonly type: ClassInfo,
    readonly context: GeneratorContext,
  ) {
    const compiled = context.propertyValues("locale");
    this.locales = compiled.length > 0 ? compiled : ["default"];
  }

  /** The nearest locale that has the key wins, in whichever interface. Of several keys, the earlier wins within a locale. */
  find(locale: string, ...keys: string[]): Entry | null {
    for (const fallback of fallbacksOf(locale)) {
      for (const key of keys) {
        for (const name of this.type.ancestors) {
          const entry = this.#entries(name, fallback).get(key);
          if (entry !== undefined) return entry;
        }
      }
    }
    return null;
  }

  /** The language of the default texts, if the interface or one that it extends has `@DefaultLocale`. */
  declaredLocale(): string | null {
    const [locale] = this.type.ancestors.flatMap((name) => {
      const type = this.context.findClass(name);
      return (type && annotationValues(type, `${I18N}.LocalizableResource.DefaultLocale`)) ?? [];
    });
    return locale === undefined ? null : String(locale);
  }

  reportMissing(method: MethodInfo, key: string, locale: string): void {
    const [path] = pathsOf(this.type.name, "");
    const scope = locale === "default" ? "" : ` for the locale ${locale}`;
    const hint =
      this.#entries(this.type.name, "").size > 0
        ? `add it to ${path}`
        : `it belongs in ${path}, which is empty or not on the classpath`;
    this.context.error(`no properties file has the key '${key}'${scope}`, method.place, hint);
  }

  #entries(interfaceName: string, locale: string): ReadonlyMap<string, Entry> {
    const id = `${interfaceName} ${locale}`;
    let entries = this.#files.get(id);
    if (entries === undefined) {
      const resource = pathsOf(interfaceName, locale)
        .map((path) => this.context.readResource(path))
        .find((found) => found !== null);
      entries = new Map([
        ...cldrEntries(interfaceName, locale),
        ...(resource === undefined ? [] : readProperties(resource, this.context)),
      ]);
      this.#files.set(id, entries);
    }
    return entries;
  }
}
