/** Writes the properties file for translators that `@Generate` asks for. It can be read back as a translation. */
import { unicodeEscape } from "../../../text/unicode-escape.ts";
import type { AnnotationValue, MethodInfo } from "../../generator.ts";
import { generatedName } from "../../source-text.ts";
import { accessorsOf, mapEntries } from "./constants.ts";
import { I18N } from "./generated-class.ts";
import { inheritedAnnotation, RESOURCE, textOf } from "./keys.ts";
import { nameOf } from "./locales.ts";
import { hasMark } from "./message-selectors.ts";
import { pluralRule } from "./plural-rules.ts";
import { formsIn, type Texts } from "./texts.ts";

const FORMATS = [
  "com.google.gwt.i18n.server.PropertyCatalogFactory",
  "com.google.gwt.i18n.rebind.format.PropertiesFormat",
];
const MARKS = { PluralCount: "a count", Select: "a selector", Optional: "optional" };

function line(key: string, text: string): string {
  const escaped = (raw: string, special: RegExp): string =>
    raw.replace(special, "\\$&").replace(/\p{Cc}/gu, unicodeEscape);
  return `${escaped(key, /[\\=:#! ]/g)}=${escaped(text, /\\|^ /g)}\n`;
}

function notesOn(method: MethodInfo, texts: Texts): string[] {
  const labelled = ["Description", "Meaning"].flatMap((label) => {
    const text = textOf(method, `${RESOURCE}.${label}`);
    return text === null ? [] : `${label}: ${text}`;
  });
  const parameters = method.parameters.map((parameter, index) => {
    const example = textOf(parameter, `${I18N}.Messages.Example`);
    const marks = Object.entries(MARKS).flatMap(([mark, words]) => (hasMark(parameter, mark) ? words : []));
    const rule = hasMark(parameter, "PluralCount")
      ? pluralRule(textOf(parameter, `${I18N}.Messages.PluralCount`), texts)
      : null;
    const forms = rule?.forms ? [`with the forms ${rule.forms.map(({ name }) => name).join(" ")}`] : [];
    return [
      `{${index}} is ${parameter.name}`,
      ...marks,
      ...forms,
      ...(example === null ? [] : [`such as ${example}`]),
    ].join(", ");
  });
  return [...labelled, ...parameters];
}

function entryFor(method: MethodInfo, texts: Texts): string {
  const found = texts.of(method);
  if (found === null) return "";
  const { key, text, source } = found;
  const notes = notesOn(method, texts).map((note) => `# ${note.replace(/\s*[\r\n]\s*/g, " ")}\n`);
  const isMap = method.returnType.name === "java.util.Map";
  const forms = isMap
    ? mapEntries(texts, key, text)
    : formsIn(source, key).map(([name, form]) => [name, form.text] as const);
  return ["\n", ...notes, line(key, text.text), ...forms.map(([name, form]) => line(`${key}[${name}]`, form))].join("");
}

export function writeCatalogs(texts: Texts): void {
  const { type, context, locales, wanted } = texts;
  const generate = inheritedAnnotation(type, "Generate", context);
  if (generate === null) return;
  const list = (value: AnnotationValue | undefined): string[] => [value ?? []].flat().map(String);
  const formats = list(generate.values.format);
  for (const format of formats.filter((name) => !FORMATS.includes(name)))
    context.warn(`no file is written for ${format}, since @Generate has only the properties formats`, generate.place);
  const only = list(generate.values.locales).map((name) => nameOf(locales.parse(name, generate.place)));
  if (!formats.some((name) => FORMATS.includes(name)) || (only.length > 0 && !only.includes(nameOf(wanted)))) return;

  const [fileName = "[default]"] = list(generate.values.fileName);
  const stem = fileName === "[default]" ? generatedName(type, "") : fileName;
  // Methods that share a key, as those for a String and for SafeHtml do, share an entry.
  const entries = new Map(accessorsOf(texts).map((method) => [texts.of(method)?.key, entryFor(method, texts)]));
  const content = `# The texts of ${type.canonicalName} for the locale ${nameOf(wanted)}\n${[...entries.values()].join("")}`;
  context.addResource(`${stem}${only.length === 1 ? "" : `_${nameOf(wanted)}`}.properties`, content, "private");
}
