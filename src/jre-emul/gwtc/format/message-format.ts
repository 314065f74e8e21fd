/** The patterns of `java.text.MessageFormat`. A malformed one, or a value of the wrong type, is an illegal argument. */
import { Double } from "../../java/lang/Double.ts";
import { Float } from "../../java/lang/Float.ts";
import { IllegalArgumentException } from "../../java/lang/IllegalArgumentException.ts";
import { Integer } from "../../java/lang/Integer.ts";
import { Math } from "../../java/lang/Math.ts";
import { Number } from "../../java/lang/Number.ts";
import { UnsupportedOperationException } from "../../java/lang/UnsupportedOperationException.ts";
import { Date } from "../../java/util/Date.ts";
import { Locale } from "../../java/util/Locale.ts";
import { JsArray } from "../js/JsArray.ts";
import { LocalClockReading } from "./LocalClockReading.ts";

export function fillMessage(pattern: string, values: unknown[], locale: Locale): string {
  let text = "";
  let isQuoted = false;
  for (let i = 0; i < pattern.length(); i++) {
    const c = pattern._at(i);
    if (pattern.startsWith("''", i)) {
      text += `${pattern._at(i++)}`;
    } else if (c === char("'")) {
      isQuoted = !isQuoted;
    } else if (c !== char("{") || isQuoted) {
      text += `${c}`;
    } else {
      const end = closingBrace(pattern, i);
      text += placeholder(pattern._slice(i + 1, end), values, locale);
      i = end;
    }
  }
  return text;
}

function closingBrace(pattern: string, start: int): int {
  let depth = 0;
  let isQuoted = false;
  for (let i = start; i < pattern.length(); i++) {
    const c = pattern._at(i);
    if (c === char("'")) isQuoted = !isQuoted;
    else if (!isQuoted && c === char("{")) depth++;
    else if (!isQuoted && c === char("}") && --depth === 0) return i;
  }
  throw new IllegalArgumentException("Unmatched braces in the pattern");
}

function placeholder(source: string, values: unknown[], locale: Locale): string {
  const parts = reads<JsArray<string> | null>`/^(\d+)(?:, *(number|date|time|choice|) *(?:,(.*))?)?$/is.exec(${source})?.map((part) => part ?? "") ?? null`;
  if (parts === null) throw new IllegalArgumentException(`Malformed placeholder: ${source}`);
  const index = Integer.parseInt(parts.get(1));
  if (index >= values.length) return `{${index}}`;
  const value = values[index];
  const type = parts.get(2).toLowerCase();
  const style = parts.get(3);
  if (value === null) return "null";
  if (value instanceof Date && (type.isEmpty() || type === "date" || type === "time"))
    return dateText(double((value as Date).getTime()), type, style, locale);
  if (!(value instanceof Number)) {
    if (type.isEmpty()) return `${value}`;
    throw new IllegalArgumentException(`Cannot format the value as a ${type}`);
  }
  if (type === "date" || type === "time") return dateText(double((value as Number).longValue()), type, style, locale);
  if (type !== "choice") return numberText(value as Number, type.isEmpty() ? "" : style, locale);
  const chosen = choose(style, (value as Number).doubleValue());
  return chosen.contains("{") ? fillMessage(chosen, values, locale) : chosen;
}

function unquoted(text: string): string {
  return pure<string>`${text}.replace(/'('?)/g, (_, second) => second)`;
}

/** The text after the last limit that the number reaches, or else the first text. */
function choose(choices: string, value: double): string {
  const options = reads<JsArray<string>>`${choices}.match(/('[^']*'|[^|])+/g) ?? []`;
  let chosen = "";
  for (let i = 0; i < options.length(); i++) {
    const parts = reads<JsArray<string> | null>`/^(.*?)([#<\u2264])(.*)/s.exec(${options.get(i)})`;
    if (parts === null) throw new IllegalArgumentException(`Malformed choice: ${options.get(i)}`);
    const limit = pure<double>`+${parts.get(1)}.replace("\u221e", "Infinity")`;
    if (i === 0 || (parts.get(2) === "<" ? value > limit : value >= limit)) chosen = parts.get(3);
  }
  return unquoted(chosen);
}

function dateText(time: double, type: string, style: string, locale: Locale): string {
  const width = type.isEmpty() ? "short" : style.isBlank() ? "medium" : style.trim().toLowerCase();
  if (!pure<boolean>`/^(short|medium|long|full)$/.test(${width})`) return datePattern(time, style, locale);
  const text = reads<string>`new Date(${time}).toLocaleString(${locale._intlTag()}, {
    dateStyle: ${type} === "time" ? undefined : ${width},
    timeStyle: ${type} === "date" ? undefined : ${width}
  })`;
  // Engines replace the narrow space that their data has here.
  return pure<string>`${text}.replace(/ (?=[AP]M)/, "\u202f")`;
}

function datePattern(time: double, pattern: string, locale: Locale): string {
  const tokens = reads<JsArray<string>>`${pattern}.match(/([a-zA-Z])\1*|''|'([^']|'')*'|./gs)`;
  const clock = new LocalClockReading(long(time));
  let text = "";
  for (let i = 0; i < tokens.length(); i++) {
    const token = tokens.get(i);
    if (!pure<boolean>`/^[a-z]/i.test(${token})`) {
      text += unquoted(token);
      continue;
    }
    const conversion = pure<
      string | null
    >`{ yy: "y", MMM: "b", MMMM: "B", EEEE: "A" }[${token}] ?? ("YmdHIMSLjapZz"["yMdHhmsSDEazZ".indexOf(${token}[0])] ?? null)`;
    if (conversion === null)
      throw new UnsupportedOperationException(`The date pattern ${token} is not supported in a log message`);
    const field = clock.convert(conversion._at(0), locale);
    if (conversion === "p") text += field.toUpperCase();
    else text += pure<string>`/^\d+$/.test(${field}) ? ("" + +${field}).padStart(${token}.length, "0") : ${field}`;
  }
  return text;
}

function numberText(value: Number, style: string, locale: Locale): string {
  const name = style.trim().toLowerCase();
  const pattern = name.isEmpty()
    ? "#,##0.###"
    : name === "integer"
      ? "#,##0"
      : name === "percent"
        ? "#,##0%"
        : name === "currency" && locale.equals(Locale.US)
          ? "$#,##0.00"
          : style;
  const parts = reads<JsArray<string> | null>`/^([^#0,.;'\xa4\u2030]*)(?=[#0,.])([#,]*[0,]*)(?:\.(0*)(#*))?([^#0,.;'E\xa4\u2030]*)$/.exec(${pattern})?.map((part) => part ?? "") ?? null`;
  if (parts === null || pure<boolean>`/,(?![#0]{3}(,|$))/.test(${parts.get(2)})`)
    throw new UnsupportedOperationException(`The number format ${style} is not supported in a log message`);
  // A double is rounded by its exact value, and any other number by its digits.
  const digits =
    value instanceof Double || value instanceof Float
      ? pure<string>`((x) => Math.abs(x) < 1e15 && x % 1 ? x.toFixed(70) : "" + x)(${value.doubleValue()} * (${pattern}.includes("%") ? 100 : 1))`
      : pure<string>`${`${value}`} + (${pattern}.includes("%") ? "e2" : "")`;
  const wholeDigits = pure<int>`${parts.get(2)}.replace(/[#,]/g, "").length`;
  const text = reads<string>`new Intl.NumberFormat(${locale._intlTag()}, {
    roundingMode: "halfEven",
    useGrouping: ${parts.get(2).contains(",")} && "always",
    minimumIntegerDigits: ${Math.max(wholeDigits, 1)},
    minimumFractionDigits: ${parts.get(3).length()},
    maximumFractionDigits: ${parts.get(3).length() + parts.get(4).length()}
  }).format(${digits})`;
  const size = text.startsWith("-") ? text.substring(1) : text;
  const isBare = wholeDigits === 0 && (!parts.get(3).isEmpty() || parts.get(2).isEmpty());
  return `${text.startsWith("-") ? "-" : ""}${parts.get(1)}${isBare ? pure<string>`${size}.replace(/^0(?=\D)/, "")` : size}${parts.get(5)}`;
}
