/** Parses a message as GWT 2 reads it: `{0}`, `{#}`, `{0,list,number:curcode=EUR,currency}`, `{name,text}`. */
import { PatternError } from "../../i18n/message-format.ts";

export type Part = string | Argument | StaticArgument;

export interface Argument {
  readonly kind: "argument";
  /** Null for `{#}`, the count of a plural. */
  readonly index: number | null;
  readonly isList: boolean;
  /** Such as `number`; null for none. */
  readonly format: string | null;
  /** What follows the format's name, each after a colon. */
  readonly options: ReadonlyMap<string, string>;
  readonly style: string | null;
}

/** Text that translators are to keep as it is. */
export interface StaticArgument {
  readonly kind: "static";
  readonly name: string;
  readonly text: string | null;
}

export function parsePattern(pattern: string): Part[] {
  const parts: Part[] = [];
  let text = "";
  let isQuoted = false;
  let isInElement = false;
  for (const token of pattern.match(/''|[\s\S]/g) ?? []) {
    if (token === "'") isQuoted = !isQuoted;
    else if (!isQuoted && token === (isInElement ? "}" : "{")) {
      parts.push(isInElement ? parseElement(text) : text);
      text = "";
      isInElement = !isInElement;
    } else text += token.charAt(0);
  }
  if (isQuoted) throw new PatternError("a single quote is never closed; write '' for an apostrophe");
  if (isInElement) throw new PatternError("a '{' is never closed; write '{' between single quotes to show one");
  return [...parts, text].filter((part) => part !== "");
}

function parseElement(element: string): Part {
  const [name = "", ...fields] = element.split(",");
  const rest = (): string | null => (fields.length === 0 ? null : fields.join(","));
  if (name === "") throw new PatternError(`{${element}} must begin with the number of an argument`);
  if (!/^[\d#]/.test(name)) return { kind: "static", name, text: rest() };
  if (!/^(?:\d{1,4}|#)$/.test(name)) throw new PatternError(`'${name}' is not the number of an argument`);
  const isList = /^list(?::|$)/.test(fields[0] ?? "");
  if (isList) fields.shift();
  const [format = null, ...written] = fields.shift()?.split(":") ?? [];
  const options = written.map((option): [string, string] => {
    const [key = "", ...value] = option.split("=");
    return [key, value.join("=")];
  });
  const index = name === "#" ? null : Number(name);
  return { kind: "argument", index, isList, format, options: new Map(options), style: rest() };
}
