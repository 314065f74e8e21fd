/** Implements the methods of `Constants` and `ConstantsWithLookup` for one locale. */
import type { MethodInfo } from "../../generator.ts";
import { type Kind, kindOf, reportWrongValue } from "../../i18n/constant-kinds.ts";
import { methodHead, quote } from "../../source-text.ts";
import { I18N } from "./generated-class.ts";
import { splitItems } from "./keys.ts";
import type { Text, Texts } from "./texts.ts";

const LOOKUP = `${I18N}.ConstantsWithLookup`;
const NOT_FINITE: Readonly<Record<string, string>> = { NaN: "0 / 0", Infinity: "1 / 0", "-Infinity": "-1 / 0" };

/** Maps keep the order of their keys. */
const TO_MAP = `private static java.util.Map<String, String> map$(String... pairs) {
  java.util.Map<String, String> map = new java.util.LinkedHashMap<String, String>();
  for (int at = 0; at < pairs.length; at += 2) map.put(pairs[at], pairs[at + 1]);
  return java.util.Collections.unmodifiableMap(map);
}`;

function inJava(literal: string, { name }: Kind): string {
  if (name !== "Float" && name !== "Double") return literal;
  return `${NOT_FINITE[literal] ?? literal}${name === "Float" ? "f" : "d"}`;
}

/** The names that a map lists, each with the text of `key[name]`, or else of the key `name`. */
export function mapEntries(texts: Texts, key: string, { text, place }: Text): [string, string][] {
  return splitItems(text).flatMap((name) => {
    const value = name === "" ? undefined : (texts.find(`${key}[${name}]`) ?? texts.find(name));
    if (value === null) texts.context.error(`this map lists the key '${name}', which no properties file has`, place);
    return value ? [[name, value.text]] : [];
  });
}

function accessor(texts: Texts, method: MethodInfo): string[] {
  const kind = kindOf(method, texts.context);
  const found = kind && texts.of(method);
  if (kind === null || found === null) return [];
  const { key, text } = found;
  if (kind.literal !== undefined) {
    const literal = kind.literal(text.text);
    if (literal === null) reportWrongValue(method, key, text, texts.context);
    return literal === null ? [] : [`${methodHead(method)} {\n  return ${inJava(literal, kind)};\n}`];
  }
  const value =
    kind.name === "Map"
      ? `map$(${mapEntries(texts, key, text).flat().map(quote).join(", ")})`
      : `new String[] {${splitItems(text.text).map(quote).join(", ")}}`;
  const field = `${method.name}$kept`;
  return [
    `private ${method.returnType.source} ${field};`,
    `${methodHead(method)} {\n  return ${field} != null ? ${field} : (${field} = ${value});\n}`,
  ];
}

function lookup(texts: Texts, method: MethodInfo, accessors: readonly MethodInfo[]): string {
  const cases = accessors
    .filter(({ returnType }) => returnType.name === method.returnType.name)
    .map(({ name }) => `    case ${quote(name)}: return ${name}();\n`);
  const type = quote(texts.type.canonicalName);
  const missing = `new java.util.MissingResourceException(${type} + " has no constant '" + p0 + "' of that type", ${type}, p0)`;
  return `${methodHead(method)} {\n  switch (p0) {\n${cases.join("")}    default: throw ${missing};\n  }\n}`;
}

/** Those that have a text: not the ones of `ConstantsWithLookup`, also where the interface declares them again. */
export function accessorsOf({ type }: Texts): MethodInfo[] {
  const isLookup = ({ name, parameters }: MethodInfo): boolean =>
    type.ancestors.includes(LOOKUP) &&
    /^get(?:Boolean|Double|Float|Int|Map|String|StringArray)$/.test(name) &&
    parameters.map((parameter) => parameter.type.name).join() === "java.lang.String";
  return type.abstractMethods.filter((method) => !isLookup(method));
}

export function constantsMembers(texts: Texts): string[] {
  const accessors = accessorsOf(texts);
  const lookups = texts.type.abstractMethods.filter((method) => !accessors.includes(method));
  return [
    ...accessors.flatMap((method) => accessor(texts, method)),
    ...lookups.map((method) => lookup(texts, method, accessors)),
    ...(accessors.some(({ returnType }) => returnType.name === "java.util.Map") ? [TO_MAP] : []),
  ];
}
