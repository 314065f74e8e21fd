/** Turns one text of a message into a Java expression of type `String`. For `SafeHtml`, its arguments are escaped. */
import type { MethodInfo, PlaceInfo, TypeInfo, VariableInfo } from "../../generator.ts";
import { checkNumberPattern, PatternError } from "../../i18n/message-format.ts";
import { quote } from "../../source-text.ts";
import { datePatternsOf } from "./date-patterns.ts";
import { I18N } from "./generated-class.ts";
import { type Argument, type Part, parsePattern } from "./message-pattern.ts";
import { type Selector, sizeOf } from "./message-selectors.ts";
import { localPattern } from "./skeletons.ts";
import { readTable, type Text, type Texts } from "./texts.ts";

export const SAFE_HTML = "com.google.gwt.safehtml.shared.SafeHtml";

const NUMBERS = ["byte", "short", "int", "long", "float", "double"];
const LENGTHS = ["full", "long", "medium", "short"];

/** A Java expression, and the erasure of its type. */
interface Value {
  readonly code: string;
  readonly type: string;
}

function elementOf(type: TypeInfo, index: number): Value {
  return type.name.endsWith("[]")
    ? { code: `p${index}[at]`, type: type.name.slice(0, -2) }
    : { code: `p${index}.get(at)`, type: type.typeArguments[0]?.name ?? "java.lang.Object" };
}

/** The method that joins texts as the locale does: "a, b, and c". */
function joiner({ locale, locales, context }: Texts): string {
  const paths = locales.searchOrder(locale).map((suffix) => `com/google/gwt/i18n/rebind/cldr/ListPatterns_${suffix}`);
  const tables = paths.map((path) => readTable(`${path}.properties`, context));
  const join = (key: string, ...operands: string[]): string =>
    parsePattern(tables.find((table) => table.has(key))?.get(key)?.text ?? "{0}, {1}")
      .map((part) => (typeof part === "string" ? quote(part) : part.kind === "argument" && operands[part.index ?? 0]))
      .join(" + ");
  return `private static String join$(String[] items) {
  int last = items.length - 1;
  if (last < 1) return last < 0 ? "" : items[0];
  if (last == 1) return ${join("2", "items[0]", "items[1]")};
  String rest = ${join("end", "items[last - 1]", "items[last]")};
  for (int at = last - 2; at > 0; at--) rest = ${join("middle", "items[at]", "rest")};
  return ${join("start", "items[0]", "rest")};
}`;
}

export class MessageWriter {
  /** The parameters that the latest text has used. */
  readonly used = new Set<number>();
  readonly isHtml: boolean;
  #place: PlaceInfo | null = null;

  constructor(
    private readonly texts: Texts,
    private readonly method: MethodInfo,
    private readonly selectors: readonly Selector[],
    /** The private methods of the class, to which this adds. */
    private readonly helpers: Set<string>,
  ) {
    this.isHtml = method.returnType.name === SAFE_HTML;
  }

  /** Throws a `PatternError` for a mistake. */
  write({ text, place }: Text): string {
    this.used.clear();
    this.#place = place;
    const parts = parsePattern(text);
    const pieces = parts.map((part) => this.#part(part));
    return (typeof parts[0] === "string" ? pieces : ['""', ...pieces]).join(" + ");
  }

  #warn(message: string): void {
    this.texts.context.warn(message, this.#place);
  }

  #part(part: Part): string {
    if (typeof part === "string") return quote(part);
    if (part.kind === "static") {
      if (part.text === null) this.#warn(`{${part.name}} is not the number of an argument, and shows "null"`);
      return quote(String(part.text));
    }
    const index = part.index ?? this.selectors.findLast(({ plural }) => plural !== null)?.index;
    if (index === undefined) throw new PatternError("it uses {#}, but no parameter has @PluralCount");
    const parameter = this.#parameter(index);
    const size = sizeOf(parameter, index, this.texts);
    if (part.isList) {
      if (size === null)
        throw new PatternError(`{${index},list} needs an array or a List, not ${parameter.type.source}`);
      return this.#list(size, this.#format(part, elementOf(parameter.type, index)));
    }
    // An array or a list shows how many items it has.
    const count = this.selectors.find((selector) => selector.index === index)?.plural?.count ?? size;
    return this.#format(
      part,
      count === null ? { code: `p${index}`, type: parameter.type.name } : { code: count, type: "int" },
    );
  }

  #parameter(index: number): VariableInfo {
    const { parameters, name } = this.method;
    const parameter = parameters[index];
    if (parameter === undefined) {
      const count = `${parameters.length} parameter${parameters.length === 1 ? "" : "s"}`;
      throw new PatternError(`it uses {${index}}, but ${name} has ${count}`);
    }
    this.used.add(index);
    return parameter;
  }

  #list(size: string, item: string): string {
    const { parameters } = this.method;
    if (this.helpers.size === 0) this.helpers.add(joiner(this.texts));
    const name = `list$${this.helpers.size}`;
    this.helpers.add(`private static String ${name}(${parameters.map(({ type }, at) => `${type.source} p${at}`).join(", ")}) {
  String[] items = new String[${size}];
  for (int at = 0; at < items.length; at++) items[at] = "" + ${item};
  return join$(items);
}`);
    return `${name}(${parameters.map((_, at) => `p${at}`).join(", ")})`;
  }

  #format(argument: Argument, value: Value): string {
    const { format } = argument;
    if (format === "number") return this.#escaped(this.#number(argument, value));
    if (format === "date" || format === "time" || format === "localdatetime")
      return this.#escaped(this.#date(argument, value));
    if (format !== null) this.#warn(`'${format}' is not number, date, time, localdatetime or list, and is ignored`);
    if (value.type === SAFE_HTML) {
      if (!this.isHtml) throw new PatternError(`a SafeHtml argument needs ${this.method.name} to return SafeHtml`);
      return `((${SAFE_HTML}) ${value.code}).asString()`;
    }
    if (!this.isHtml || value.type === "boolean" || NUMBERS.includes(value.type)) return value.code;
    return this.#escaped(value.type === "java.lang.String" ? `(String) ${value.code}` : `"" + ${value.code}`);
  }

  #escaped(code: string): string {
    return this.isHtml ? `${SAFE_HTML}Utils.htmlEscape(${code})` : code;
  }

  #isA(type: string, ancestor: string): boolean {
    return this.texts.context.findClass(type)?.ancestors.includes(ancestor) ?? false;
  }

  /** The one option that a format has. `$name` is the parameter of that name, which must be of `type`. */
  #option({ options, format }: Argument, key: string, type: string, literal: (text: string) => string): string | null {
    for (const other of options.keys())
      if (other !== key) this.#warn(`${format} has only the argument ${key}, so '${other}' is ignored`);
    const text = options.get(key);
    if (text === undefined || !text.startsWith("$")) return text === undefined ? null : literal(text);
    const index = this.method.parameters.findIndex(({ name }) => name === text.slice(1));
    if (index < 0) throw new PatternError(`it uses ${text}, but ${this.method.name} has no parameter of that name`);
    const { name, source } = this.#parameter(index).type;
    if (!this.#isA(name, type)) throw new PatternError(`${key}=${text} needs a ${type}, not ${source}`);
    return `p${index}`;
  }

  #number(argument: Argument, { code, type }: Value): string {
    const isPrimitive = NUMBERS.includes(type) || type === "char";
    if (!isPrimitive && !this.#isA(type, "java.lang.Number"))
      throw new PatternError(`the format number needs a number, not ${type}`);
    const currency = this.#option(argument, "curcode", "java.lang.String", quote);
    const format = numberFormat(argument.style, currency);
    return `${I18N}.NumberFormat.${format}.format(${isPrimitive ? "" : "(Number) "}${code})`;
  }

  #date(argument: Argument, { code, type }: Value): string {
    if (!this.#isA(type, "java.util.Date"))
      throw new PatternError(`the format ${argument.format} needs a Date, not ${type}`);
    const zone = this.#option(argument, "tz", "com.google.gwt.i18n.shared.TimeZone", (text) => {
      if (!/^[+-]?\d{1,5}$/.test(text)) throw new PatternError(`tz=${text} must be a number of minutes, or $parameter`);
      return `${I18N}.TimeZone.createTimeZone(${Number(text)})`;
    });
    const format = `${I18N}.DateTimeFormat.getFormat(${this.#datePattern(argument)})`;
    return `${format}.format((java.util.Date) ${code}${zone === null ? "" : `, ${zone}`})`;
  }

  #datePattern({ format, style }: Argument): string {
    const predefined = `${I18N}.DateTimeFormat.PredefinedFormat`;
    if (format !== "localdatetime") {
      const length = style ?? "medium";
      return LENGTHS.includes(length) ? `${predefined}.${`${format}_${length}`.toUpperCase()}` : quote(length);
    }
    if (!style) throw new PatternError("localdatetime needs a skeleton such as yMMMd, or predef: and a name");
    const { locale, locales, context } = this.texts;
    if (!style.startsWith("predef:")) return quote(localPattern(style, datePatternsOf(locale, locales, context)));
    const name = style.slice("predef:".length);
    if (!context.findClass(predefined)?.enumConstants.includes(name))
      throw new PatternError(`${name} is not a constant of DateTimeFormat.PredefinedFormat`);
    return `${predefined}.${name}`;
  }
}

function numberFormat(style: string | null, currency: string | null): string {
  switch (style) {
    case null:
      return "getDecimalFormat()";
    case "integer":
      return "getDecimalFormat().overrideFractionDigits(0)";
    case "percent":
      return "getPercentFormat()";
    case "currency":
      return `getCurrencyFormat(${currency ?? ""})`;
    default:
      checkNumberPattern(style);
      return `getFormat(${quote(style)}${currency === null ? "" : `, ${currency}`})`;
  }
}
