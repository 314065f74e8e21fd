/** The texts of an interface in one locale: its properties files and annotations, and those of all that it extends. */
import { annotationValues } from "../../declarations.ts";
import type { ClassInfo, GeneratorContext, MethodInfo, PlaceInfo } from "../../generator.ts";
import { pathsOf } from "../../i18n/bundle.ts";
import { readProperties } from "../../i18n/properties-file.ts";
import { I18N } from "./generated-class.ts";
import { defaultText, depthFirst, inheritedAnnotation, keysOf, MAP_DEFAULT, pairsOf } from "./keys.ts";
import { DEFAULT_LOCALE, type Locale, type Locales, nameOf, parseLocale, suffixOf } from "./locales.ts";

export interface Text {
  readonly text: string;
  readonly place: PlaceInfo | null;
}

/** One properties file, or the annotations of one interface. */
export interface Source {
  readonly locale: Locale;
  /** The alternate forms of `key` are under `key[form]`. */
  readonly entries: ReadonlyMap<string, Text>;
}

export const FORM_ANNOTATIONS = [`${I18N}.Messages.PluralText`, `${I18N}.Messages.AlternateMessage`];

/** Empty if the classpath has no such file. */
export function readTable(path: string, context: GeneratorContext): ReadonlyMap<string, Text> {
  const resource = context.readResource(path);
  return resource === null ? new Map() : readProperties(resource, context);
}

/** The alternate forms that a source has for a key, by their names. */
export function formsIn({ entries }: Source, key: string): [string, Text][] {
  const prefix = `${key}[`;
  return [...entries].flatMap(([name, text]) =>
    name.startsWith(prefix) && name.endsWith("]") ? [[name.slice(prefix.length, -1), text]] : [],
  );
}

export class Texts {
  /** That of the best source, which decides the rules for plurals, lists and `localdatetime`. */
  readonly locale: Locale;
  readonly #sources: Source[] = [];
  readonly #keyOf: (method: MethodInfo) => string | null;

  constructor(
    readonly type: ClassInfo,
    readonly wanted: Locale,
    readonly locales: Locales,
    readonly context: GeneratorContext,
  ) {
    this.#keyOf = keysOf(type, context);
    const interfaces = depthFirst(type, context).map((member) => ({ member, written: this.#annotationsOf(member) }));
    for (const suffix of locales.searchOrder(wanted)) {
      for (const { member, written } of interfaces) {
        const resource = pathsOf(member.name, suffix)
          .map((path) => context.readResource(path))
          .find((found) => found !== null);
        if (resource !== undefined)
          this.#sources.push({
            locale: parseLocale(suffix) ?? DEFAULT_LOCALE,
            entries: readProperties(resource, context),
          });
        if (written.entries.size > 0 && [suffixOf(written.locale), ""].includes(suffix)) this.#sources.push(written);
      }
    }
    this.locale = this.#sources[0]?.locale ?? DEFAULT_LOCALE;
  }

  find(key: string): Text | null {
    return this.#sources.find(({ entries }) => entries.has(key))?.entries.get(key) ?? null;
  }

  /** A method's text, and where its alternate forms must come from. Null after an error. */
  of(method: MethodInfo): { readonly key: string; readonly text: Text; readonly source: Source } | null {
    const key = this.#keyOf(method);
    if (key === null) {
      const message = `${method.name} has no default text, from which its key would be made`;
      this.context.error(message, method.place, "give it one in an annotation, or give it a @Key");
      return null;
    }
    const source = this.#sources.find(({ entries }) => entries.has(key));
    const text = source?.entries.get(key);
    if (source !== undefined && text !== undefined) return { key, text, source };
    const scope = this.wanted.language === "" ? "" : ` for the locale ${nameOf(this.wanted)}`;
    const hint = `add it to ${pathsOf(this.type.name, "").at(-1)}, or give a default in an annotation`;
    this.context.error(`no properties file has the key '${key}'${scope}`, method.place, hint);
    return null;
  }

  /** The forms of a key in sources that are better than `source`, and that lack the general text. */
  strayForms(key: string, source: Source): Text[] {
    const better = this.#sources.slice(0, this.#sources.indexOf(source));
    return better.flatMap((other) => formsIn(other, key).map(([, text]) => text));
  }

  #annotationsOf(type: ClassInfo): Source {
    const entries = new Map<string, Text>();
    for (const method of type.methods) {
      const { place } = method;
      for (const annotation of [MAP_DEFAULT, ...FORM_ANNOTATIONS]) {
        if ((annotationValues(method, annotation)?.length ?? 0) % 2 !== 0)
          this.context.error(`@${annotation.split(".").at(-1)} needs a text after each name`, place);
      }
      const [key, text] = [this.#keyOf(method), defaultText(method)];
      if (key === null || text === null) continue;
      if ((entries.get(key)?.text ?? text) !== text)
        this.context.warn(`an earlier method also has the key '${key}', and gets this default text too`, place);
      entries.set(key, { text, place });
      for (const [name, value] of pairsOf(method, MAP_DEFAULT)) entries.set(name, { text: value, place });
      for (const [form, value] of FORM_ANNOTATIONS.flatMap((annotation) => pairsOf(method, annotation)))
        entries.set(`${key}[${form}]`, { text: value, place });
    }
    return { locale: this.#languageOf(type), entries };
  }

  /** Of the texts in an interface's annotations: its `@DefaultLocale`, or else the end of a name such as `Labels_fr`. */
  #languageOf(type: ClassInfo): Locale {
    const declared = inheritedAnnotation(type, "DefaultLocale", this.context);
    if (declared !== null) return this.locales.parse(String(declared.values.value), declared.place);
    return parseLocale(/_(.*)/.exec(type.simpleName)?.[1] ?? "") ?? DEFAULT_LOCALE;
  }
}
