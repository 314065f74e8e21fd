/** Implements the methods of `Messages` for one locale. */
import { groupBy } from "../../../collections/group-by.ts";
import type { MethodInfo, PlaceInfo } from "../../generator.ts";
import { PatternError } from "../../i18n/message-format.ts";
import { methodHead } from "../../source-text.ts";
import { nameOf } from "./locales.ts";
import { hasMark, type Selector, selectorsOf } from "./message-selectors.ts";
import { MessageWriter, SAFE_HTML } from "./message-text.ts";
import { formsIn, type Source, type Text, type Texts } from "./texts.ts";

/** An alternate form that is ready to be written. */
interface Form {
  /** A name for each selector. */
  readonly names: readonly string[];
  /** A condition for each selector; empty for `other`. */
  readonly tests: readonly string[];
  readonly statement: string;
}

/**
 * Each selector picks one branch: an exact value, else a named form, else `other`. Where that branch has no text for
 * the later selectors, no other branch is tried, and the general text after these statements applies.
 */
function branches(forms: readonly Form[], depth: number, indent: string): string {
  const rank = ([{ names, tests }]: readonly [Form, ...Form[]]): number =>
    tests[depth] === "" ? 2 : names[depth]?.startsWith("=") ? 0 : 1;
  if (depth === forms[0]?.tests.length) return `${indent}${forms[0].statement}\n`;
  const groups = [...groupBy(forms, ({ tests }) => tests[depth] ?? "")].flatMap(([test, [first, ...rest]]) =>
    first === undefined
      ? []
      : { test, rank: rank([first]), body: branches([first, ...rest], depth + 1, `${indent}  `) },
  );
  const blocks = groups
    .sort((a, b) => a.rank - b.rank)
    .map(({ test, body }) => `${test && `if (${test}) `}{\n${body}${indent}}`);
  return blocks.length === 0 ? "" : `${indent}${blocks.join(" else ")}\n`;
}

class Message {
  constructor(
    private readonly texts: Texts,
    private readonly method: MethodInfo,
    private readonly key: string,
  ) {}

  /** Null after an error. */
  source(general: Text, source: Source, helpers: Set<string>): string | null {
    const { texts, method } = this;
    const selectors = this.#attempt(method.place, () => selectorsOf(method, texts));
    if (selectors === null) return null;
    const writer = new MessageWriter(texts, method, selectors, helpers);
    const statement = (text: Text): string =>
      `return ${writer.isHtml ? `${SAFE_HTML}Utils.fromTrustedString(${writer.write(text)})` : writer.write(text)};`;
    const last = this.#attempt(general.place, () => {
      const written = statement(general);
      this.#checkAllUsed(writer.used);
      return written;
    });
    const forms = formsIn(source, this.key).flatMap(
      ([name, text]) => this.#attempt(text.place, () => this.#form(name, text, selectors, source, statement)) ?? [],
    );
    if (selectors.length > 0) this.#checkForms(selectors, forms, general, source);
    return last && `${methodHead(method)} {\n${branches(forms, 0, "  ")}  ${last}\n}`;
  }

  #attempt<T>(place: PlaceInfo | null, work: () => T): T | null {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof PatternError)) throw error;
      this.texts.context.error(`the message '${this.key}' is wrong: ${error.message}`, place);
      return null;
    }
  }

  #checkAllUsed(used: ReadonlySet<number>): void {
    const unused = this.method.parameters.findIndex(
      (parameter, index) => !used.has(index) && !hasMark(parameter, "Optional") && !hasMark(parameter, "Select"),
    );
    if (unused >= 0)
      throw new PatternError(`it does not use {${unused}}, and that parameter of ${this.method.name} is not @Optional`);
  }

  /** Null for one that can never be chosen. */
  #form(
    name: string,
    text: Text,
    selectors: readonly Selector[],
    source: Source,
    statement: (text: Text) => string,
  ): Form | null {
    const ignore = (cause: string): null => {
      this.texts.context.warn(`the form ${this.key}[${name}] is never shown: ${cause}`, text.place);
      return null;
    };
    if (selectors.length === 0) return ignore(`no parameter of ${this.method.name} has @PluralCount or @Select`);
    const names = name.split("|");
    if (names.length !== selectors.length)
      throw new PatternError(
        `the form [${name}] must have a name for each of ${selectors.length} selectors, with | between`,
      );
    if (names.every((part) => part === "other")) return ignore("the general text stands for it");
    const tests = selectors.map((selector, at) => (names[at] === "other" ? "" : selector.test(names[at] ?? "")));
    if (tests.every((test) => test !== null)) return { names, tests, statement: statement(text) };
    const { locale } = this.texts;
    // An untranslated message may well have forms that this locale lacks.
    if (nameOf(source.locale) !== nameOf(locale)) return null;
    const lacking = names[tests.indexOf(null)];
    return ignore(
      locale.language === ""
        ? `the default locale has no plural form '${lacking}'; name the language of the annotations with @DefaultLocale`
        : `the locale ${nameOf(locale)} has no plural form '${lacking}'`,
    );
  }

  #checkForms(selectors: readonly Selector[], forms: readonly Form[], general: Text, source: Source): void {
    const { texts, key } = this;
    for (const { place } of texts.strayForms(key, source))
      texts.context.error(`this file has a form of '${key}', but not its general text`, place, `add a line ${key}=...`);
    if (nameOf(source.locale) !== nameOf(texts.locale)) return;
    const missing = selectors.flatMap(({ plural }, at) =>
      (plural?.rule.forms ?? [])
        .filter(
          ({ name, isOptional }) => name !== "other" && !isOptional && !forms.some(({ names }) => names[at] === name),
        )
        .map(({ name }) => name),
    );
    if (missing.length > 0) {
      const message = `the message '${key}' lacks plural forms that the locale ${nameOf(texts.locale)} needs`;
      texts.context.warn(`${message}: ${[...new Set(missing)].join(", ")}`, general.place);
    }
  }
}

export function messageMembers(texts: Texts): string[] {
  const helpers = new Set<string>();
  const methods = texts.type.abstractMethods.flatMap((method) => {
    if (!["java.lang.String", SAFE_HTML].includes(method.returnType.name)) {
      texts.context.error(`the message ${method.name} must return String or SafeHtml`, method.place);
      return [];
    }
    const found = texts.of(method);
    return (found && new Message(texts, method, found.key).source(found.text, found.source, helpers)) ?? [];
  });
  return [...methods, ...helpers];
}
