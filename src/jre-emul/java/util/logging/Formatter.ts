import { JsArray } from "../../../gwtc/js/JsArray.ts";
import { Number } from "../../lang/Number.ts";
import { Locale } from "../Locale.ts";
import { Handler } from "./Handler.ts";
import { LogRecord } from "./LogRecord.ts";

/** Turns records into text. */
export abstract class Formatter {
  protected constructor() {}

  abstract format(record: LogRecord): string;

  getHead(handler: Handler | null): string {
    return "";
  }

  getTail(handler: Handler | null): string {
    return "";
  }

  /** Fills in `{0}` and its kin. A message with any other kind of placeholder stays as it is. */
  formatMessage(record: LogRecord): string | null {
    const message = record.getMessage();
    const values = record.getParameters();
    if (message === null || values === null || values.length === 0 || !pure<boolean>`/\{\d/.test(${message})`)
      return message;
    const tokens = reads<JsArray<string>>`${message}.match(/''|\{\d+\}|./gs)`;
    let text = "";
    let isQuoted = false;
    for (let i = 0; i < tokens.length(); i++) {
      const token = tokens.get(i);
      const index = pure<double>`/^\{\d/.test(${token}) ? +${token}.slice(1, -1) : Infinity`;
      if (token === "{" && !isQuoted) return message;
      if (token === "'") isQuoted = !isQuoted;
      else if (!isQuoted && index < values.length) text += parameterText(values[int(index)]);
      else text += token === "''" ? "'" : token;
    }
    return text;
  }
}

function parameterText(value: unknown): string {
  if (!(value instanceof Number)) return `${value}`;
  const exact = pure<boolean>`/^-?[\d.]+$/.test(${`${value}`})`
    ? `${value}`
    : pure<string>`"" + ${(value as Number).doubleValue()}`;
  return pure<string>`new Intl.NumberFormat(${Locale.getDefault()._intlTag()}, { roundingMode: "halfEven" }).format(${exact})`;
}
