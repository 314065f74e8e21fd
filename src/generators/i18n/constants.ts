/** Implements the methods of `Constants` and `ConstantsWithLookup`. */
import { annotationValues } from "../declarations.ts";
import type { MethodInfo } from "../generator.ts";
import { methodHead, quote } from "../source-text.ts";
import { type Bundle, I18N, keyOf } from "./bundle.ts";
import { type Kind, kindOf, reportWrongValue } from "./constant-kinds.ts";
import type { Entry } from "./properties-file.ts";

/** What can stand in a JSNI body as it is. */
const PLAIN_LITERAL = /^("[\w .,:;!?'()%-]*"|[\w.-]+)$/;

const LOOKUP = `${I18N}.ConstantsWithLookup`;
const SUPPORT = `${I18N}.impl.ConstantValues`;

function defaultEntry(method: MethodInfo, { name }: Kind): Entry | null {
  const values = annotationValues(method, `${I18N}.Constants.Default${name === "Map" ? "StringMap" : name}Value`)?.map(
    String,
  );
  return values === undefined ? null : { text: values.join(","), items: values, place: method.place };
}

/** The keys and values of a map in turn. Its own entry lists the keys; an annotation has the default of each too. */
function mapItems(bundle: Bundle, locale: string, entry: Entry | null, fallback: Entry | null): string[] | null {
  const defaults = new Map(
    fallback?.items.flatMap((item, index) => (index % 2 === 0 ? [[item, fallback.items[index + 1]] as const] : [])),
  );
  const items: string[] = [];
  for (const key of entry?.items.filter((item) => item !== "") ?? defaults.keys()) {
    const value = bundle.find(locale, key)?.text ?? defaults.get(key);
    if (value === undefined) {
      bundle.context.error(`this map lists the key '${key}', which no properties file has`, (entry ?? fallback)?.place);
      return null;
    }
    items.push(key, value);
  }
  return items;
}

/** Null after an error. */
function expressionFor(bundle: Bundle, method: MethodInfo, kind: Kind, locale: string): string | null {
  const key = keyOf(method);
  const fallback = defaultEntry(method, kind);
  const own = bundle.find(locale, key);
  const entry = own ?? fallback;
  if (entry === null) {
    bundle.reportMissing(method, key, locale);
    return null;
  }
  if (kind.literal === undefined) {
    const items = kind.name === "Map" ? mapItems(bundle, locale, own, fallback) : entry.items;
    return items && `[${items.map(quote).join(",")}]`;
  }
  const literal = kind.literal(entry.text);
  if (literal === null) reportWrongValue(method, key, entry, bundle.context);
  return literal;
}

function accessor(bundle: Bundle, method: MethodInfo): string[] {
  const kind = kindOf(method, bundle.context);
  if (kind === null) return [];
  const expressions = new Map<string, string>();
  for (const locale of bundle.locales) {
    const expression = expressionFor(bundle, method, kind, locale);
    if (expression === null) return [];
    expressions.set(locale, expression);
  }
  const [first = "", second] = new Set(expressions.values());
  const isPlain = second === undefined && PLAIN_LITERAL.test(first);
  const body = `/*-{ return ${isPlain ? first : bundle.context.defineConstant("locale", expressions)}; }-*/;`;
  if (kind.literal !== undefined) return [`${methodHead(method).replace("public", "public native")} ${body}`];
  const field = `${method.name}$`;
  return [
    `private ${method.returnType.source} ${field};`,
    `private static native com.google.gwt.core.client.JavaScriptObject ${field}() ${body}`,
    `${methodHead(method)} {\n  return ${field} != null ? ${field} : (${field} = ${SUPPORT}.to${kind.name}(${field}()));\n}`,
  ];
}

function lookup(bundle: Bundle, method: MethodInfo, accessors: readonly MethodInfo[]): string {
  const cases = accessors
    .filter(({ returnType }) => returnType.name === method.returnType.name)
    .map(({ name }) => `  if (p0.equals("${name}")) return ${name}();\n`);
  return `${methodHead(method)} {\n${cases.join("")}  throw ${SUPPORT}.missing("${bundle.type.canonicalName}", p0);\n}`;
}

export function constantsMembers(bundle: Bundle): string[] {
  const { abstractMethods } = bundle.type;
  const accessors = abstractMethods.filter(({ owner }) => owner !== LOOKUP);
  const lookups = abstractMethods.filter(({ owner }) => owner === LOOKUP);
  return [
    ...accessors.flatMap((method) => accessor(bundle, method)),
    ...lookups.map((method) => lookup(bundle, method, accessors)),
  ];
}
