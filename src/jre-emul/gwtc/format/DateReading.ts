import { Character } from "../../java/lang/Character.ts";
import { Integer } from "../../java/lang/Integer.ts";
import { Math } from "../../java/lang/Math.ts";
import { ParsePosition } from "../../java/text/ParsePosition.ts";
import { SimpleDateFormat } from "../../java/text/SimpleDateFormat.ts";
import { Calendar } from "../../java/util/Calendar.ts";
import { TimeZone } from "../../java/util/TimeZone.ts";
import { JsArray } from "../js/JsArray.ts";
import { fieldOf, isField, isZone, namesFor } from "./date-tokens.ts";
import { unquoted } from "./quotes.ts";

/** The zones whose names are read besides the format's own and the default. Of two with one name, the first counts. */
const USUAL_ZONES: string =
  "UTC America/Los_Angeles America/Denver America/Chicago America/New_York America/Anchorage Pacific/Honolulu America/Halifax " +
  "America/St_Johns Europe/Paris Europe/London Europe/Lisbon Europe/Bucharest Europe/Moscow Asia/Jerusalem Asia/Tokyo Asia/Seoul " +
  "Asia/Shanghai Asia/Hong_Kong Asia/Kolkata Australia/Sydney Australia/Adelaide Australia/Perth Pacific/Auckland";

/** One run of a `SimpleDateFormat` over a text. It sets the calendar's fields as it goes. */
export class DateReading {
  /** A year had two digits, and was put into the first of the format's hundred years. */
  isYearAmbiguous: boolean = false;
  weekYear: Integer | null = null;

  constructor(
    private readonly format: SimpleDateFormat,
    private readonly calendar: Calendar,
    private readonly text: string,
    public at: int,
  ) {}

  /** `isPacked` says that a number follows at once. If it gives false, `at` is where the text is wrong. */
  read(token: string, isPacked: boolean): boolean {
    const text = this.text;
    if (!isField(token)) {
      const literal = unquoted(token);
      for (let i = 0; i < literal.length(); i++) {
        if (
          this.at >= text.length() ||
          !(
            text._at(this.at) === literal._at(i) ||
            (this.format.isLenient() && isSpace(text._at(this.at)) && isSpace(literal._at(i)))
          )
        )
          return false;
        this.at++;
      }
      return true;
    }
    const start = this.at;
    while (text.startsWith(" ", this.at) || text.startsWith("\t", this.at)) this.at++;
    if (isZone(token)) return this.readZone(token);
    const list = namesFor(token, false);
    if (list >= 0) return this.readName(fieldOf(token), list);
    if (isPacked && start + token.length() > text.length()) return false;
    const position = new ParsePosition(this.at);
    const number = this.format
      .getNumberFormat()
      .parse$at(isPacked ? text._slice(0, start + token.length()) : text, position);
    if (number === null) return false;
    const digits = text._slice(this.at, position.getIndex());
    this.at = position.getIndex();
    return this.setNumber(token, number.intValue(), digits);
  }

  private setNumber(token: string, given: int, digits: string): boolean {
    const letter = token._slice(0, 1);
    let value = given;
    if (
      letter.equalsIgnoreCase("y") &&
      token.length() <= 2 &&
      digits.length() === 2 &&
      Character.isDigit(digits._at(0))
    ) {
      const first = this.format._firstYear();
      this.isYearAmbiguous = value === first % 100;
      value += (first / 100) * 100 + (value < first % 100 ? 100 : 0);
    }
    const wraps = letter === "k" ? 24 : letter === "h" ? 12 : 0;
    if (wraps > 0 && !this.format.isLenient() && (value < 1 || value > wraps)) return false;
    if (value === wraps) value = 0;
    if (letter === "u" && value >= 0) value = (value % 7) + 1;
    if (letter === "Y") this.weekYear = Integer.valueOf(value);
    this.calendar.set(fieldOf(token), fieldOf(token) === Calendar.MONTH ? value - 1 : value);
    return true;
  }

  /** The long and the short names both count. */
  private readName(field: int, list: int): boolean {
    const lists: int[] =
      list < 2 ? ([list] as int[]) : field === Calendar.MONTH ? ([2, 3, 6, 7] as int[]) : ([4, 5] as int[]);
    for (const each of lists) {
      const found = this.longestOf(this.format._symbols._list(each), 0);
      if (found < 0) continue;
      this.calendar.set(field, found);
      return true;
    }
    return false;
  }

  /** Passes it, and gives its index or -1. */
  private longestOf(names: string[], from: int): int {
    let best = -1;
    for (let i = from; i < names.length; i++) {
      const length = names[i].length();
      if (
        length > (best < 0 ? 0 : names[best].length()) &&
        this.text._slice(this.at, this.at + length).equalsIgnoreCase(names[i])
      )
        best = i;
    }
    if (best >= 0) this.at += names[best].length();
    return best;
  }

  private readZone(token: string): boolean {
    const rest = this.text.substring(Math.min(this.at, this.text.length()));
    const form = !token.startsWith("X")
      ? "GMT(?![-+])|GMT([-+])(\\d\\d?):(\\d\\d)|([-+])(\\d\\d)(\\d\\d)"
      : `Z|([-+])(\\d\\d)${token.length() === 1 ? "" : token.length() === 2 ? "(\\d\\d)" : ":(\\d\\d)"}`;
    const parts = reads<JsArray<string> | null>`new RegExp("^(?:" + ${form} + ")", ${token.startsWith("X") ? "" : "i"}).exec(${rest})?.filter((part) => part) ?? null`;
    if (parts === null) return !token.startsWith("X") && this.readZoneName();
    const hours = reads<int>`${parts}[2] | 0`;
    const minutes = reads<int>`${parts}[3] | 0`;
    if (hours > 23 || minutes > 59) return false;
    this.at += parts.get(0).length();
    this.calendar.set(Calendar.ZONE_OFFSET, (parts.get(0).contains("-") ? -60000 : 60000) * (hours * 60 + minutes));
    this.calendar.set(Calendar.DST_OFFSET, 0);
    return true;
  }

  /** As in the JDK, the format has that zone afterwards. */
  private readZoneName(): boolean {
    const usual = reads<JsArray<string>>`${USUAL_ZONES}.split(" ")`;
    for (let i = -2; i < usual.length(); i++) {
      const zone =
        i === -2 ? this.calendar.getTimeZone() : i === -1 ? TimeZone.getDefault() : TimeZone.getTimeZone(usual.get(i));
      const names = this.format._symbols._namesOf(zone);
      const found = this.longestOf(names, 1);
      if (found < 0) continue;
      this.calendar.setTimeZone(zone);
      if (found > 2 && zone.getDSTSavings() === 0) this.calendar.set(Calendar.DST_OFFSET, 3600000);
      else if (names[2] !== names[4]) this.calendar.set(Calendar.DST_OFFSET, found > 2 ? zone.getDSTSavings() : 0);
      return true;
    }
    return false;
  }
}

function isSpace(c: char): boolean {
  return c === char(" ") || c === 0xa0 || c === 0x202f;
}
