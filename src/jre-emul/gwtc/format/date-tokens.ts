/** The parts of a `SimpleDateFormat`'s pattern. */

import { IllegalArgumentException } from "../../java/lang/IllegalArgumentException.ts";
import { Objects } from "../../java/util/Objects.ts";
import { JsArray } from "../js/JsArray.ts";

/** The first 18 are in the order of `DateFormat`'s fields. */
export const LETTERS: string = "GyMdkHmsSEDFwWahKzZYuXL";
/** The field of `Calendar` for each. */
const FIELDS: int[] = [0, 1, 2, 5, 11, 11, 12, 13, 14, 7, 6, 8, 3, 4, 9, 10, 10, 15, 15, 1, 7, 15, 2];

/** Each is a run of one letter, or text in the pattern's own quoting. */
export function tokensOf(pattern: string): JsArray<string> {
  const tokens = reads<
    JsArray<string>
  >`${Objects._dereference(pattern)}.match(/([a-zA-Z])\1*|(?:'[^']*'|[^a-zA-Z'])+|'/g) ?? []`;
  for (let i = 0; i < tokens.length(); i++) {
    const token = tokens.get(i);
    if (token === "'") throw new IllegalArgumentException("Unterminated quote");
    if (!isField(token)) continue;
    if (!LETTERS.contains(token._slice(0, 1)))
      throw new IllegalArgumentException(`Illegal pattern character '${token._at(0)}'`);
    if (token.startsWith("XXXX"))
      throw new IllegalArgumentException(`invalid ISO 8601 format: length=${token.length()}`);
  }
  return tokens;
}

export function isField(token: string): boolean {
  return pure<boolean>`/^[a-z]/i.test(${token})`;
}

export function fieldOf(token: string): int {
  return FIELDS[LETTERS.indexOf(token._slice(0, 1))];
}

export function isZone(token: string): boolean {
  return pure<boolean>`/^[zZX]/.test(${token})`;
}

/** The number of its list in `DateFormatSymbols`, or -1 for a field without names. A month alone has a form of its own. */
export function namesFor(token: string, standsAlone: boolean): int {
  const isShort = token.length() < 4 ? 1 : 0;
  if (token.startsWith("LLL") || (token.startsWith("MMM") && standsAlone)) return 6 + isShort;
  if (token.startsWith("MMM")) return 2 + isShort;
  return token.startsWith("E") ? 4 + isShort : token.startsWith("G") ? 0 : token.startsWith("a") ? 1 : -1;
}
