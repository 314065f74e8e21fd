/** Reads the loose date syntax that `Date.parse` documents. */

import { IllegalArgumentException } from "../../java/lang/IllegalArgumentException.ts";
import { Math } from "../../java/lang/Math.ts";
import { System } from "../../java/lang/System.ts";
import { JsArray } from "../js/JsArray.ts";
import { DateFields } from "./DateFields.ts";

export function parseDate(text: string | null): double {
  if (text === null) throw new IllegalArgumentException();
  const parser = new DateParser();
  let bare = text.toLowerCase();
  while (bare.contains("(")) bare = pure<string>`${bare}.replace(/\([^()]*(\)|$)/, " ")`;
  const tokens = reads<
    JsArray<JsArray<string>>
  >`[...${bare}.matchAll(/([-+]?)(\d+)(?=([^]?))|([a-z]+)|([^\0- ,:/+-])/g)].map((token) => token.map((part) => part ?? ""))`;
  for (let i = 0; i < tokens.length(); i++) {
    const token = tokens.get(i);
    if (token.get(2).isEmpty()) parser.word(token.get(0));
    else parser.number(token.get(1), int(pure<double>`+${token.get(2)}`), token.get(3));
  }
  return parser.finish();
}

function demand(isValid: boolean): void {
  if (!isValid) throw new IllegalArgumentException();
}

function indexOfPrefix(names: string, word: string): int {
  return pure<int>`${names}.split(" ").findIndex((name) => name.startsWith(${word}))`;
}

class DateParser {
  private year: int = -1;
  private month: int = -1;
  private day: int = -1;
  private hours: int = -1;
  private minutes: int = -1;
  private seconds: int = -1;
  private hasZone: boolean = false;
  private minutesEast: int = 0;

  number(sign: string, value: int, next: string): void {
    const endsField = next.isEmpty() || next._at(0) <= 32 || next === ",";
    if (sign === "+" || (sign === "-" && this.year >= 0)) {
      demand(this.minutesEast === 0);
      this.setZone((sign === "+" ? 1 : -1) * (value < 24 ? value * 60 : (value / 100) * 60 + (value % 100)));
    } else if (value >= 70) {
      demand(this.year < 0 && (endsField || next === "/"));
      this.year = value;
    } else if (next === ":") {
      demand(this.minutes < 0);
      if (this.hours < 0) this.hours = value;
      else this.minutes = value;
    } else if (next === "/") {
      demand(this.day < 0);
      if (this.month < 0) this.month = value - 1;
      else this.day = value;
    } else {
      demand(endsField || next === "-");
      this.nextField(value);
    }
  }

  word(word: string): void {
    demand(word.length() > 1);
    if (word === "am" || word === "pm") {
      demand(this.hours >= 1 && this.hours <= 12);
      this.hours = (this.hours % 12) + (word === "pm" ? 12 : 0);
      return;
    }
    if (indexOfPrefix("monday tuesday wednesday thursday friday saturday sunday", word) >= 0) return;
    const month = indexOfPrefix(
      "january february march april may june july august september october november december",
      word,
    );
    if (month >= 0) {
      demand(this.month < 0);
      this.month = month;
      return;
    }
    const zone = indexOfPrefix("gmt utc est edt cst cdt mst mdt pst pdt", word);
    demand(zone >= 0);
    this.setZone(zone < 2 ? 0 : -60 * (4 + zone / 2 - (zone % 2)));
  }

  finish(): double {
    demand(this.year >= 0 && this.month >= 0 && this.day >= 0);
    // Two digits name a year from 80 years ago to 19 years ahead.
    const earliest = int(DateFields.local(double(System.currentTimeMillis())).year) - 80;
    const year = this.year < 100 ? earliest + Math.floorMod(this.year - earliest, 100) : this.year;
    const fields = new DateFields(
      year,
      this.month,
      this.day,
      Math.max(0, this.hours),
      Math.max(0, this.minutes),
      Math.max(0, this.seconds),
      0,
    );
    return this.hasZone ? fields.asUtc() - this.minutesEast * 60000.0 : fields.asLocal();
  }

  private setZone(minutesEast: int): void {
    this.hasZone = true;
    this.minutesEast = minutesEast;
  }

  private nextField(value: int): void {
    if (this.hours >= 0 && this.minutes < 0) this.minutes = value;
    else if (this.minutes >= 0 && this.seconds < 0) this.seconds = value;
    else if (this.day < 0) this.day = value;
    else {
      demand(this.year < 0 && this.month >= 0);
      this.year = value;
    }
  }
}
