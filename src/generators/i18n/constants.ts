/** Implements the methods of `Constants` and `ConstantsWithLookup`. */
import { annotationValues } from "../declarations.ts";
import type { MethodInfo } from "../generator.ts";
import { methodHead, quote } from "../source-text.ts";
import { type Bundle, I18N, keyOf } from "./bundle.ts";
import type { Entry } from "./properties-file.ts";

/** What can stand in a JSNI body as it is. */
const PLAIN_LITERAL = /^("[\w .,:;!?'()%-]*"|[\w.-]+)$/;

interface Kind {
  /** As in `getInt` and `@DefaultIntValue`. */
  readonly name: string;
  /** The JavaScript for a value; null when the text is not one. Lists are handled apart. */
  readonly literal?: (text: string) => string | null;
}

const FLOATING = /^[+-]?(?:NaN|Infinity|(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?[fFdD]?)$/;

function floating(text: string, round: (value: number) => number): string | null {
  if (!FLOATING.test(text.trim())) return null;
  const value = round(Number.parseFloat(text));
  return Object.is(value, -0) ? "-0" : String(value);
}

const KINDS: ReadonlyMap<string, Kind> = new Map<string, Kind>([
  ["java.lang.String", { name: "String", literal: quote }],
  ["boolean", { name: "Boolean", literal: (text) => /^\s*(true|false)\s*$/.exec(text.toLowerCase())?.[1] ?? null }],
  [
    "int",
    {
      name: "Int",
      literal: (text) =>
        /^\s*[+-]?\d+\s*$/.test(text) && Number(text) === (Number(text) | 0) ? String(Number(text)) : null,
    },
  ],
  ["float", { name: "Float", literal: (text) => floating(text, Math.fround) }],
  ["double", { name: "Double", literal: (text) => floating(text, (value) => value) }],
  ["java.lang.String[]", { name: "StringArray" }],
  ["java.util.Map", { name: "Map" }],
]);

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
  if (literal === null)
    bundle.context.error(
      `'${key}' must be a value of type ${method.returnType.source}, but it is "${entry.text}"`,
      entry.place,
    );
  return literal;
}

function accessor(bundle: Bundle, method: MethodInfo): string[] {
  const kind = KINDS.get(method.returnType.name);
  if (kind === undefined || method.parameters.length > 0) {
    const message = `the constant ${method.name} must take nothing, and return String, String[], int, float, double, boolean or Map`;
    bundle.context.error(message, method.place);
    return [];
  }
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
