/** Turns the text of an attribute into Java arguments of the types that a method wants. */
import { didYouMean } from "../../../diagnostics/did-you-mean.ts";
import type { TypeInfo } from "../../generator.ts";
import { quote } from "../../source-text.ts";
import { BOXES, rawType, STRING, simpleNameOf, unboxed } from "../java-types.ts";
import { concatenation, hasExpression, onlyExpression, piecesOf } from "./expressions.ts";
import type { Value } from "./fields.ts";
import { fail } from "./mistakes.ts";
import { HORIZONTAL_ALIGNMENT, SAFE_URI, UI, UNIT, VERTICAL_ALIGNMENT } from "./names.ts";
import type { Scope } from "./scope.ts";
import type { Attribute } from "./tag.ts";

const URI_UTILS = "com.google.gwt.safehtml.shared.UriUtils";
const INTEGER_BITS: Readonly<Record<string, number>> = { byte: 8, short: 16, int: 32, long: 64 };
const NUMBERS = ["byte", "short", "int", "long", "float", "double"];
const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** For each type of alignment, the class that has its constants, and their names after `ALIGN_`. */
const ALIGNMENTS: ReadonlyMap<string, readonly [string, ...string[]]> = new Map([
  [
    HORIZONTAL_ALIGNMENT,
    ["HasHorizontalAlignment", "LEFT", "CENTER", "RIGHT", "JUSTIFY", "DEFAULT", "LOCALE_START", "LOCALE_END"],
  ],
  [VERTICAL_ALIGNMENT, ["HasVerticalAlignment", "TOP", "MIDDLE", "BOTTOM"]],
  [`${UI}.TextBoxBase$TextAlignConstant`, ["TextBoxBase", "LEFT", "CENTER", "RIGHT", "JUSTIFY"]],
]);

/** Whether text other than an expression can stand for the type. */
export function hasLiterals(type: TypeInfo, { types }: Scope): boolean {
  const { name } = type;
  return (
    [STRING, SAFE_URI].includes(name) ||
    BOXES.has(unboxed(name)) ||
    ALIGNMENTS.has(name) ||
    types.classOf(type)?.form === "enum"
  );
}

/** Null if the value is of no use as that type. Numbers are cast. */
export function convert({ java, type }: Value, wanted: TypeInfo, { types }: Scope): string | null {
  const [from, to] = [unboxed(type.name), unboxed(wanted.name)];
  if (type.name === wanted.name) return java;
  if (from === to || (NUMBERS.includes(from) && NUMBERS.includes(to)))
    return exactly(wanted.name, `(${to}) (${from}) ${java}`);
  if (!types.is({ name: BOXES.get(type.name) ?? type.name }, wanted.name)) return null;
  // The cast selects one of several overloads. To the erasure of `W extends Widget & HasText`, it would lose a bound.
  return wanted.variable === null ? `(${types.erasure(wanted)}) ${java}` : java;
}

function exactly(type: string, primitive: string): string {
  return BOXES.has(type) ? primitive : `${type}.valueOf(${primitive})`;
}

export function argument(attribute: Attribute, wanted: TypeInfo | string, scope: Scope): string {
  const type = typeof wanted === "string" ? rawType(wanted) : wanted;
  const { name, value, translation } = attribute;
  if (translation !== undefined)
    return scope.types.is({ name: STRING }, type.name)
      ? translation
      : fail(attribute, `${name} is no String, so it cannot be translated`);
  if (type.name === STRING) return concatenation(value, attribute, scope);
  const given = onlyExpression(value, attribute, scope);
  const converted = given && convert(given, type, scope);
  if (converted !== null) return converted;
  if (type.name === SAFE_URI)
    return `${URI_UTILS}.${hasExpression(value) ? "fromString" : "fromSafeConstant"}(${concatenation(value, attribute, scope)})`;
  if (given !== null) fail(attribute, `${name} must be ${article(type)}, and ${value} is ${article(given.type)}`);
  return literal(attribute, type, scope);
}

export function article(type: TypeInfo): string {
  const name = simpleNameOf(type);
  return `${/^([aeio]|HTML)/i.test(name) ? "an" : "a"} ${name}`;
}

function literal(attribute: Attribute, type: TypeInfo, { types }: Scope): string {
  const { name, value } = attribute;
  const refuse = (...hints: string[]) =>
    fail(attribute, `${name} must be ${article(type)}, and "${value}" is not`, ...hints);
  const choose = (written: string, names: readonly string[]) => {
    const similar = didYouMean(written, names);
    return names.includes(written)
      ? written
      : refuse(...(similar.length > 0 ? similar : [`it can be ${names.join(", ")}`]));
  };
  const primitive = unboxed(type.name);
  const bits = INTEGER_BITS[primitive];
  if (primitive === "boolean") return exactly(type.name, choose(value, ["true", "false"]));
  if (primitive === "char")
    return piecesOf(value).join("").length === 1 ? exactly(type.name, `${quote(value.slice(-1))}.charAt(0)`) : refuse();
  if (typeof bits === "number") {
    const fits = /^[+-]?\d+$/.test(value) && BigInt.asIntN(bits, BigInt(value)) === BigInt(value);
    return fits
      ? exactly(type.name, primitive === "int" ? `${BigInt(value)}` : `(${primitive}) ${BigInt(value)}L`)
      : refuse();
  }
  if (NUMBERS.includes(primitive)) {
    const digits = value.replace(/[df]$/i, "");
    return DECIMAL.test(digits) && Number.isFinite(Number(digits))
      ? exactly(type.name, `(${primitive}) ${Number(digits)}d`)
      : refuse();
  }
  const [holder, ...alignments] = ALIGNMENTS.get(type.name) ?? [];
  if (holder !== undefined)
    return `${UI}.${holder}.ALIGN_${choose(value.toUpperCase().replace(/^ALIGN_/, ""), alignments)}`;
  const info = types.classOf(type);
  if (info?.form === "enum") return `${info.canonicalName}.${choose(value, info.enumConstants)}`;
  return refuse("write an expression, such as {field} or {field.method}");
}

/** A number and a `Style.Unit`, from `12px`, `50%` or `{sizes.gap}em`. Without a unit it is pixels. */
export function lengthArguments(attribute: Attribute, scope: Scope): string {
  const [, number, unit = ""] = /^(\{[^}]*\}|[+-]?[\d.]+(?:[eE][+-]?\d+)?)\s*(.*)$/.exec(attribute.value) ?? [];
  if (number === undefined)
    fail(
      attribute,
      `${attribute.name} must be a length, and "${attribute.value}" is not`,
      "write a number and a unit, such as 2em",
    );
  const named = unit.startsWith("{") ? unit : unit.toUpperCase().replace("%", "PCT") || "PX";
  return `${argument({ ...attribute, value: number }, "double", scope)}, ${argument({ ...attribute, value: named }, UNIT, scope)}`;
}

/** Two `int`s, from `100, 50`. */
export function pairArguments(attribute: Attribute, scope: Scope): string {
  const values = attribute.value.split(/\s*,\s*/);
  if (values.length !== 2) fail(attribute, `${attribute.name} must be two numbers`, 'write them as "100, 50"');
  return values.map((value) => argument({ ...attribute, value }, "int", scope)).join(", ");
}

/** Strings, from a list with spaces or commas. */
export function listArguments(attribute: Attribute, scope: Scope): string[] {
  const values = attribute.value.split(/[\s,]+/).filter((value) => value !== "");
  return values.map((value) => concatenation(value, attribute, scope));
}
