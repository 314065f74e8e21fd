/**
 * Collects a template's messages into a `Messages` interface. Its name, its methods and their default texts are GWT's, since
 * the keys of existing translations are made from them.
 */
import { posix } from "node:path";
import { didYouMean } from "../../../diagnostics/did-you-mean.ts";
import { KEYWORDS } from "../../../frontend/syntax/tokens.ts";
import type { ClassInfo, GeneratorContext, PlaceInfo } from "../../generator.ts";
import { quote } from "../../source-text.ts";
import { I18N } from "../i18n/generated-class.ts";
import { RESOURCE } from "../i18n/keys.ts";
import { hasExpression } from "./expressions.ts";
import { fail } from "./mistakes.ts";
import { CREATE } from "./names.ts";
import { isBinderElement, Tag } from "./tag.ts";

export interface Placeholder {
  readonly name: string;
  readonly example: string;
  /** Of type `String`. */
  readonly java: string;
}

export type MessagePart = string | Placeholder;

const DETAILS = { description: "Description", key: "Key", meaning: "Meaning" };

export class Messages {
  readonly #methods: string[] = [];
  readonly #name: string;
  readonly #annotations: string[];
  readonly #base: string;

  constructor(
    private readonly binder: ClassInfo,
    root: Tag,
    path: string,
    private readonly context: GeneratorContext,
  ) {
    const nested = binder.canonicalName.slice(binder.packageName === "" ? 0 : binder.packageName.length + 1);
    this.#name = `${nested.replace(/[._]/g, "")}ImplGenMessages`;
    const setting = (name: string) => root.takeBinder(name)?.value || null;
    const list = (text: string) =>
      `{${text
        .split(/[\s,]+/)
        .map(quote)
        .join(", ")}}`;
    const [locale, keys] = [setting("defaultLocale"), setting("generateKeys")];
    const [format, fileName, locales] = [
      setting("generateFormat"),
      setting("generateFilename"),
      setting("generateLocales"),
    ];
    const generate = [
      format && `format = ${list(format)}`,
      fileName && `fileName = ${quote(fileName)}`,
      locales && `locales = ${list(locales)}`,
    ].filter(Boolean);
    if (format === null && generate.length > 0)
      fail(root.element, "ui:generateFilename and ui:generateLocales need ui:generateFormat");
    this.#annotations = [
      `GeneratedFrom(${quote(posix.normalize(path))})`,
      locale && `DefaultLocale(${quote(locale)})`,
      keys && `GenerateKeys(${quote(keys)})`,
      format && `Generate(${generate.join(", ")})`,
    ].flatMap((annotation) => (annotation ? `@${RESOURCE}.${annotation}\n` : []));
    const base = root.takeBinder("baseMessagesInterface");
    const found = base && context.findClass(base.value);
    if (base !== null && !found?.ancestors.includes(`${I18N}.Messages`))
      fail(base, `${base.value} is not an interface that extends Messages`);
    this.#base = found?.canonicalName ?? `${I18N}.Messages`;
  }

  /** Takes the details for translators from `tag`. Gives Java of type `String`. */
  add(tag: Tag, read: () => readonly MessagePart[]): string {
    // Its number comes before those of the messages in it.
    const index = this.#methods.push("") - 1;
    const details = Object.entries(DETAILS).flatMap(([name, annotation]) => {
      const value = tag.take(name)?.value;
      return value ? `@${RESOURCE}.${annotation}(${quote(value)})` : [];
    });
    for (const attribute of tag.attributes)
      this.context.warn(`${tag} has no use for the attribute ${attribute.name}`, attribute);
    const parts = read();
    const placeholders = parts.filter((part) => typeof part !== "string");
    const pattern = parts.map((part) =>
      typeof part === "string" ? part.replaceAll("'", "''").replaceAll("{", "'{'") : `{${placeholders.indexOf(part)}}`,
    );
    const names = new Set<string>();
    const parameters = placeholders.map(({ name, example }, at) => {
      const isUsable = /^[a-z_]\w*$/i.test(name) && !KEYWORDS.has(name) && !names.has(name);
      names.add(name);
      return `${example && `@Example(${quote(example)}) `}String ${isUsable ? name : `p$${at}`}`;
    });
    const lines = [
      `@DefaultMessage(${quote(pattern.join(""))})`,
      ...details,
      `String message${index + 1}(${parameters.join(", ")});`,
    ];
    this.#methods[index] = lines.map((line) => `  ${line}\n`).join("");
    return `messages$.message${index + 1}(${placeholders.map(({ java }) => java).join(", ")})`;
  }

  /** Takes the `ui:attribute` children of a tag, and gives the attributes that they name their translations. */
  translateAttributes(tag: Tag): void {
    for (const child of tag.takeChildren((each) => isBinderElement(each, "attribute"))) {
      const request = new Tag(child);
      const named = request.require("name");
      request.checkEmpty();
      const attribute = tag.attributes.find(({ name }) => name === named.value) ?? missing(named, named.value, tag);
      if (hasExpression(attribute.value))
        this.context.warn(`${attribute.name} is translated, so its braces are only text`, attribute);
      tag.translate(
        attribute,
        this.add(request, () => [attribute.value]),
      );
    }
  }

  /** Adds the interface, and gives the members that the template's class needs for it. */
  members(): string[] {
    if (this.#methods.length === 0) return [];
    const { packageName } = this.binder;
    const header = packageName && `package ${packageName};\n\n`;
    const source = `${header}${this.#annotations.join("")}public interface ${this.#name} extends ${this.#base} {\n${this.#methods.join("\n")}}\n`;
    this.context.addClass(packageName === "" ? this.#name : `${packageName}.${this.#name}`, source);
    return [`private static final ${this.#name} messages$ = ${CREATE}(${this.#name}.class);`];
  }
}

function missing(place: PlaceInfo, name: string, tag: Tag): never {
  const names = tag.attributes.map((attribute) => attribute.name);
  return fail(place, `${tag} has no attribute ${name} to translate`, ...didYouMean(name, names));
}
