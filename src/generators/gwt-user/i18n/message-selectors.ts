/** The parameters that choose among the forms of a message: those with `@PluralCount` or `@Select`. */
import { annotationValues } from "../../declarations.ts";
import type { MethodInfo, VariableInfo } from "../../generator.ts";
import { PatternError } from "../../i18n/message-format.ts";
import { quote } from "../../source-text.ts";
import { I18N } from "./generated-class.ts";
import { textOf } from "./keys.ts";
import { type PluralRule, pluralRule } from "./plural-rules.ts";
import type { Texts } from "./texts.ts";

export interface Selector {
  /** Of the parameter. */
  readonly index: number;
  /** For a count: its rule, and the Java expression for its value less its offset. */
  readonly plural: { readonly rule: PluralRule; readonly count: string } | null;
  /** The Java condition for a form other than `other`. Null for a plural form that the locale lacks. */
  test(form: string): string | null;
}

const BITS: Readonly<Record<string, number>> = { byte: 8, short: 16, char: 16, int: 32, long: 64 };

export function hasMark(parameter: VariableInfo, simpleName: string): boolean {
  return annotationValues(parameter, `${I18N}.Messages.${simpleName}`) !== null;
}

/** The Java expression for the length of an array or a list. Null for any other type. */
export function sizeOf({ type }: VariableInfo, index: number, { context }: Texts): string | null {
  if (type.name.endsWith("[]")) return `p${index}.length`;
  return context.findClass(type.name)?.ancestors.includes("java.util.List") ? `p${index}.size()` : null;
}

function integer(text: string, type: string): string {
  const wrap = type === "char" ? BigInt.asUintN : BigInt.asIntN;
  if (!/^[+-]?\d+$/.test(text) || wrap(BITS[type] ?? 0, BigInt(text)) !== BigInt(text))
    throw new PatternError(`'${text}' is not a number of type ${type}`);
  return `${BigInt(text)}${type === "long" ? "L" : ""}`;
}

function plural(parameter: VariableInfo, index: number, texts: Texts): Selector {
  const { name, type } = parameter;
  const value = ["int", "short"].includes(type.name) ? `p${index}` : sizeOf(parameter, index, texts);
  if (value === null)
    throw new PatternError(`the count ${name} must be an int, a short, an array or a List, not ${type.source}`);
  const rule = pluralRule(textOf(parameter, `${I18N}.Messages.PluralCount`), texts);
  if (rule === null) throw new PatternError(`the plural rule of ${name} is not on the source path`);
  const offset = textOf(parameter, `${I18N}.Messages.Offset`) ?? "0";
  const count = offset === "0" ? value : `(${value} - ${offset})`;
  const instance = `new ${rule.type.canonicalName}()`;
  const selected = `${instance}.select(${count})`;
  return {
    index,
    plural: { rule, count },
    test(form) {
      if (form.startsWith("=")) return `${value} == ${integer(form.slice(1), "int")}`;
      if (rule.forms === null) return `${quote(form)}.equals(${instance}.pluralForms()[${selected}].getName())`;
      const position = rule.forms.findIndex((known) => known.name === form);
      return position < 0 ? null : `${selected} == ${position}`;
    },
  };
}

function selection({ name, type }: VariableInfo, index: number, { context }: Texts): Selector["test"] {
  const value = `p${index}`;
  if (type.name === "java.lang.String") return (form) => `${quote(form)}.equals(${value})`;
  if (Object.hasOwn(BITS, type.name)) return (form) => `${value} == ${integer(form, type.name)}`;
  const declared = context.findClass(type.name);
  if (type.name !== "boolean" && declared?.form !== "enum") {
    const allowed = "an enum, a String, a boolean or a primitive integer";
    throw new PatternError(`the selector ${name} must be ${allowed}, not ${type.source}`);
  }
  const values = declared?.enumConstants ?? ["true", "false"];
  return (form) => {
    if (!values.includes(form)) throw new PatternError(`'${form}' is not one of ${[...values, "other"].join(", ")}`);
    return `${value} == ${declared === null ? "" : `${declared.canonicalName}.`}${form}`;
  };
}

/** Throws a `PatternError` for a parameter that cannot select. */
export function selectorsOf(method: MethodInfo, texts: Texts): Selector[] {
  return method.parameters.flatMap((parameter, index) => {
    const isCount = hasMark(parameter, "PluralCount");
    if (!hasMark(parameter, "Select")) return isCount ? plural(parameter, index, texts) : [];
    if (isCount) throw new PatternError(`${parameter.name} cannot have both @PluralCount and @Select`);
    return { index, plural: null, test: selection(parameter, index, texts) };
  });
}
