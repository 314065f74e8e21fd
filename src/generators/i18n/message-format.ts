/** Parses the patterns of `java.text.MessageFormat` and `ChoiceFormat`. */

export type Part = string | Argument | Choice;

export interface Argument {
  readonly kind: "plain" | "number" | "date" | "time";
  readonly index: number;
  /** A name such as `short`, a pattern, or nothing. */
  readonly style: string;
}

export interface Choice {
  readonly kind: "choice";
  readonly index: number;
  /** In ascending order. The last whose limit the value reaches applies, or else the first. */
  readonly options: readonly {
    readonly limit: number;
    readonly isExclusive: boolean;
    readonly parts: readonly Part[];
  }[];
}

export class PatternError extends Error {}

export function parseMessage(pattern: string): Part[] {
  const parts: Part[] = [];
  let text = "";
  let quoted = false;
  for (let at = 0; at < pattern.length; at++) {
    const char = pattern.charAt(at);
    if (char === "'") {
      if (pattern[at + 1] === "'") text += pattern[++at];
      else quoted = !quoted;
    } else if (char === "{" && !quoted) {
      const end = closingBrace(pattern, at);
      parts.push(text, parseElement(pattern.slice(at + 1, end)));
      [text, at] = ["", end];
    } else {
      text += char;
    }
  }
  return [...parts, text].filter((part) => part !== "");
}

/** Rejects what `NumberFormat.getFormat` would throw on. */
export function checkNumberPattern(pattern: string): void {
  const bare = pattern.replace(/'[^']*'?/g, "'");
  const parts = /^[^#0,.;]*(?=([#0,.]*))\1(E0*)?[^#0,.;]*(?:;[^#0,.;]*[#0,.E]*[^#0,.;]*)?$/.exec(bare);
  const [, digits = "", exponent] = parts ?? [];
  const isValid =
    parts !== null &&
    /^[#,]*[0,]*(?<!,)(?:\.0*#*)?$/.test(digits) &&
    (exponent === undefined || (exponent !== "E" && /[#0]/.test(digits))) &&
    !(bare.includes("%") && bare.includes("‰"));
  if (!isValid) throw new PatternError(`"${pattern}" is not a number pattern, such as #,##0.00`);
}

function closingBrace(pattern: string, open: number): number {
  let depth = 0;
  let quoted = false;
  for (let at = open; at < pattern.length; at++) {
    if (pattern[at] === "'") quoted = !quoted;
    else if (!quoted && pattern[at] === "{") depth++;
    else if (!quoted && pattern[at] === "}" && --depth === 0) return at;
  }
  throw new PatternError("a '{' is never closed; write '{' between single quotes to show one");
}

function parseElement(element: string): Part {
  const [, number = "", written = "", style = ""] = /^([^,]*)(?:,([^,]*)(?:,(.*))?)?$/s.exec(element) ?? [];
  if (!/^\d{1,4}$/.test(number)) throw new PatternError(`{${element}} must begin with the number of an argument`);
  const index = Number(number);
  const type = written.trim().toLowerCase();
  if (type === "choice") return { kind: "choice", index, options: parseOptions(style) };
  if (type === "" || type === "number" || type === "date" || type === "time")
    return { kind: type || "plain", index, style };
  throw new PatternError(`'${written.trim()}' is not a format: use number, date, time or choice`);
}

function parseOptions(pattern: string): Choice["options"] {
  const options = (pattern.match(/(?:'[^']*'?|[^|'])+/g) ?? []).map((option) => {
    const [, written = "", relation, quotedText = ""] = /^([^#<\u2264]*)([#<\u2264])(.*)$/s.exec(option) ?? [];
    const limit = Number(written.replace("∞", "Infinity"));
    if (written.trim() === "" || Number.isNaN(limit))
      throw new PatternError(`the choice "${option}" must begin with a number and '#' or '<'`);
    const text = quotedText.replace(/''|'/g, (quotes) => quotes.slice(1));
    return { limit, isExclusive: relation === "<", parts: text.includes("{") ? parseMessage(text) : [text] };
  });
  if (options.length === 0) throw new PatternError("a choice needs at least one option");
  if (options.some(({ limit }, index) => limit < (options[index - 1]?.limit ?? limit)))
    throw new PatternError("the limits of a choice must ascend");
  return options;
}
