/**
 * Implements a method of `Messages`. Java turns the arguments into the texts and numbers that any locale needs, and a
 * JavaScript function for each locale joins them.
 */
import { annotationValues } from "../declarations.ts";
import type { MethodInfo } from "../generator.ts";
import { methodHead, quote } from "../source-text.ts";
import { type Bundle, fallbacksOf, I18N, keyOf } from "./bundle.ts";
import { type Argument, checkNumberPattern, type Part, PatternError, parseMessage } from "./message-format.ts";
import type { Entry } from "./properties-file.ts";

const NUMBER_STYLES: Readonly<Record<string, string>> = {
  "": "getDecimalFormat()",
  integer: 'getFormat("#,##0")',
  currency: "getCurrencyFormat()",
  percent: "getPercentFormat()",
};
const DATE_STYLES: Readonly<Record<string, string>> = {
  "": "Medium",
  short: "Short",
  medium: "Medium",
  long: "Long",
  full: "Full",
};
const FORMS_BEYOND_ENGLISH = ["zero", "two", "few", "many"];
const FORMS = ["none", "one", ...FORMS_BEYOND_ENGLISH, "other"];
const FORM_ANNOTATIONS = ["PluralText", "AlternateMessage"];
const NUMERIC_PRIMITIVES = ["byte", "short", "int", "long", "float", "double"];

/** The arguments that the native method of one message takes: Java expressions, each with its type. */
class Inputs {
  readonly types = new Map<string, "String" | "double">();
  /** The parameters that the pattern at hand has used. */
  used = new Set<number>();

  constructor(
    private readonly bundle: Bundle,
    private readonly method: MethodInfo,
  ) {}

  number(index: number): string {
    return this.#name(this.#asDouble(index), "double");
  }

  text({ kind, index, style }: Argument): string {
    const named = style.trim().toLowerCase();
    const type = this.#typeOf(index);
    if (kind === "plain") return this.#name(`"" + p${index}`, "String");
    if (kind === "number") {
      if (!Object.hasOwn(NUMBER_STYLES, named)) checkNumberPattern(style);
      const format = Object.hasOwn(NUMBER_STYLES, named) ? NUMBER_STYLES[named] : `getFormat(${quote(style)})`;
      return this.#name(
        `${I18N}.NumberFormat.${format}.format(${type === "long" ? `p${index}` : this.#asDouble(index)})`,
        "String",
      );
    }
    if (!this.#isA(type, "java.util.Date")) throw new PatternError(`{${index},${kind}} needs a Date, not ${type}`);
    const format = Object.hasOwn(DATE_STYLES, named)
      ? `get${DATE_STYLES[named]}${kind === "date" ? "Date" : "Time"}Format()`
      : `getFormat(${quote(style)})`;
    return this.#name(`${I18N}.DateTimeFormat.${format}.format(p${index})`, "String");
  }

  #name(expression: string, type: "String" | "double"): string {
    return `a${[...this.types.set(expression, type).keys()].indexOf(expression)}`;
  }

  #typeOf(index: number): string {
    const { parameters, name } = this.method;
    const type = parameters[index]?.type.name;
    if (type === undefined)
      throw new PatternError(
        `it uses {${index}}, but ${name} has ${parameters.length} parameter${parameters.length === 1 ? "" : "s"}`,
      );
    this.used.add(index);
    return type;
  }

  #isA(type: string, ancestor: string): boolean {
    return this.bundle.context.findClass(type)?.ancestors.includes(ancestor) ?? false;
  }

  #asDouble(index: number): string {
    const type = this.#typeOf(index);
    if (NUMERIC_PRIMITIVES.includes(type)) return `(double) p${index}`;
    if (this.#isA(type, "java.lang.Number")) return `p${index}.doubleValue()`;
    throw new PatternError(`argument ${index} must be a number, not ${type}`);
  }
}

function join(parts: readonly Part[], inputs: Inputs): string {
  const pieces = parts.map((part) => {
    if (typeof part === "string") return quote(part);
    if (part.kind !== "choice") return inputs.text(part);
    const value = inputs.number(part.index);
    const branches = part.options.map(({ limit, isExclusive, parts: inner }, index) => {
      const text = join(inner, inputs);
      return index === 0 ? text : `${value}${isExclusive ? ">" : ">="}${limit}?${text}:`;
    });
    return `(${branches.reverse().join("")})`;
  });
  return pieces.join("+") || '""';
}

function languageTag(locale: string): string {
  const supported = (tag: string): boolean =>
    /^[a-z]{2,3}(?:-[A-Z][a-z]{3})?(?:-[A-Z]{2})?$/.test(tag) && Intl.PluralRules.supportedLocalesOf(tag).length > 0;
  return (
    fallbacksOf(locale)
      .map((name) => name.replaceAll("_", "-"))
      .find(supported) ?? "en"
  );
}

class Message {
  readonly inputs: Inputs;
  readonly #key: string;
  readonly #count: number;

  constructor(
    private readonly bundle: Bundle,
    private readonly method: MethodInfo,
  ) {
    this.inputs = new Inputs(bundle, method);
    this.#key = keyOf(method);
    this.#count = method.parameters.findIndex(
      (parameter) => annotationValues(parameter, `${I18N}.Messages.PluralCount`) !== null,
    );
  }

  /** The body of the function for one locale. Null after an error. */
  expression(locale: string): string | null {
    const general = this.bundle.find(locale, this.#key) ?? this.#written("DefaultMessage")[0];
    if (general === undefined) {
      this.bundle.reportMissing(this.method, this.#key, locale);
      return null;
    }
    const text = this.#compile(general, true);
    if (this.#count < 0 || text === null) return text;
    const tag = languageTag(this.#languageOf(locale));
    const forms = [
      "none",
      ...new Intl.PluralRules(tag)
        .resolvedOptions()
        .pluralCategories.filter((form) => form !== "other")
        .sort(),
    ];
    const branches = forms.map((form) => {
      const entry = this.#pluralForm(locale, form, general);
      if (entry === general) return "";
      const value = this.inputs.number(this.#count);
      const own = this.#compile(entry, false);
      return (
        own &&
        `${form === "none" ? `${value}==0` : `new Intl.PluralRules("${tag}").select(${value})=="${form}"`}?${own}:`
      );
    });
    return branches.includes(null) ? null : branches.join("") + text;
  }

  /** The locale whose rules fit the texts. Those of Russian would make an untranslated text say "a file" of 21. */
  #languageOf(locale: string): string {
    const { bundle } = this;
    const keys = [this.#key, ...FORMS.map((form) => `${this.#key}[${form}]`)];
    if (keys.some((key) => bundle.find(locale, key) !== bundle.find("default", key))) return locale;
    const isBeyondEnglish = FORMS_BEYOND_ENGLISH.some(
      (form) => bundle.find("default", `${this.#key}[${form}]`) ?? this.#writtenForm(form),
    );
    return bundle.declaredLocale() ?? (isBeyondEnglish ? locale : "en");
  }

  /** Says whether the annotations hold pairs of a form and a text, and reports it if not. */
  checkWrittenForms(): boolean {
    const problems = FORM_ANNOTATIONS.flatMap((annotation) => {
      const values = this.#written(annotation);
      if (values.length % 2 !== 0) return [`@${annotation} needs a text after each form`];
      return values
        .filter(({ text }, index) => index % 2 === 0 && !FORMS.includes(text))
        .map(({ text }) => `'${text}' is not a plural form: use one of ${FORMS.join(", ")}`);
    });
    for (const problem of problems) this.bundle.context.error(problem, this.method.place);
    return problems.length === 0;
  }

  /** A form never comes from a more distant locale than the general text, which would mix two languages. */
  #pluralForm(locale: string, form: string, general: Entry): Entry {
    const found = this.bundle.find(locale, `${this.#key}[${form}]`, this.#key);
    if (found !== null && (found !== general || found !== this.bundle.find("default", this.#key))) return found;
    return this.#writtenForm(form) ?? general;
  }

  #writtenForm(form: string): Entry | undefined {
    const written = FORM_ANNOTATIONS.flatMap((annotation) => this.#written(annotation));
    const index = written.findIndex(({ text }, position) => position % 2 === 0 && text === form);
    return index < 0 ? undefined : written[index + 1];
  }

  #written(annotation: string): Entry[] {
    const values = annotationValues(this.method, `${I18N}.Messages.${annotation}`) ?? [];
    return values.map((value) => ({ text: String(value), items: [], place: this.method.place }));
  }

  #compile(entry: Entry, needsAll: boolean): string | null {
    const { inputs, method } = this;
    try {
      inputs.used = new Set();
      if (this.#count >= 0) inputs.number(this.#count);
      const text = join(parseMessage(entry.text), inputs);
      const unused = method.parameters.findIndex(
        (parameter, index) =>
          !inputs.used.has(index) && annotationValues(parameter, `${I18N}.Messages.Optional`) === null,
      );
      if (!needsAll || unused < 0) return text;
      const cause = entry.text.includes(`{${unused}`) ? "; a single quote hides it, so write '' for an apostrophe" : "";
      throw new PatternError(`it does not use {${unused}}, although ${method.name} has that parameter${cause}`);
    } catch (error) {
      if (!(error instanceof PatternError)) throw error;
      this.bundle.context.error(`the message '${this.#key}' is wrong: ${error.message}`, entry.place);
      return null;
    }
  }
}

/** `number` tells the native methods of overloads apart. */
export function messageMembers(bundle: Bundle, method: MethodInfo, number: number): string[] {
  if (method.returnType.name !== "java.lang.String") {
    bundle.context.error(`the message ${method.name} must return String`, method.place);
    return [];
  }
  const message = new Message(bundle, method);
  if (!message.checkWrittenForms()) return [];
  const bodies = bundle.locales.map((locale) => message.expression(locale));
  if (bodies.includes(null)) return [];
  const inputs = [...message.inputs.types];
  const names = inputs.map((_, index) => `a${index}`).join(",");
  const functions = new Map(
    bundle.locales.map((locale, index) => [locale, `${names && `(${names})=>`}${bodies[index]}`]),
  );
  const constant = bundle.context.defineConstant("locale", functions);
  const parameters = inputs.map(([, type], index) => `${type} a${index}`).join(", ");
  return [
    `private static native String message$${number}(${parameters}) /*-{ return ${constant}${names && `(${names})`}; }-*/;`,
    `${methodHead(method)} {\n  return message$${number}(${inputs.map(([expression]) => expression).join(", ")});\n}`,
  ];
}
