/** The pattern letters of `DateTimeFormatter`. */

import { IllegalArgumentException } from "../../java/lang/IllegalArgumentException.ts";
import { DateTimeFormatterBuilder } from "../../java/time/format/DateTimeFormatterBuilder.ts";
import { SignStyle } from "../../java/time/format/SignStyle.ts";
import { TextStyle } from "../../java/time/format/TextStyle.ts";
import { ChronoField } from "../../java/time/temporal/ChronoField.ts";
import { IsoFields } from "../../java/time/temporal/IsoFields.ts";
import { JulianFields } from "../../java/time/temporal/JulianFields.ts";
import { TemporalField } from "../../java/time/temporal/TemporalField.ts";
import { Objects } from "../../java/util/Objects.ts";
import { JsArray } from "../js/JsArray.ts";
import { WeekPart } from "./field-parts.ts";

export function appendPattern(builder: DateTimeFormatterBuilder, pattern: string): void {
  const tokens = reads<
    JsArray<string>
  >`${Objects._dereference(pattern)}.match(/([a-zA-Z])\1*|'(?:[^']|'')*'(?!')|'.*|./gs) ?? []`;
  for (let i = 0; i < tokens.length(); i++) {
    const token = tokens.get(i);
    if (token.startsWith("p")) {
      if (i + 1 === tokens.length() || !isLetters(tokens.get(i + 1)))
        throw new IllegalArgumentException(`Pad letter 'p' must be followed by valid pad pattern: ${pattern}`);
      builder.padNext(token.length());
    } else if (isLetters(token)) appendLetters(builder, token.charAt(0), token.length());
    else if (token.startsWith("'")) {
      if (!pure<boolean>`/^'([^']|'')*'$/.test(${token})`)
        throw new IllegalArgumentException(`Pattern ends with an incomplete string literal: ${pattern}`);
      builder.appendLiteral(token === "''" ? "'" : token.substring(1, token.length() - 1).replace("''", "'"));
    } else if (token === "[") builder.optionalStart();
    else if (token === "]") {
      if (!builder._isInOptional())
        throw new IllegalArgumentException("Pattern invalid as it contains ] without previous [");
      builder.optionalEnd();
    } else if ("{}#".contains(token))
      throw new IllegalArgumentException(`Pattern includes reserved character: '${token}'`);
    else builder.appendLiteral(token);
  }
}

function isLetters(token: string): boolean {
  return pure<boolean>`/^[a-z]/i.test(${token})`;
}

function appendLetters(builder: DateTimeFormatterBuilder, letter: char, count: int): void {
  const limit = "aFW".contains(`${letter}`)
    ? 1
    : "dhHkKmsw".contains(`${letter}`)
      ? 2
      : letter === char("D")
        ? 3
        : letter === char("z")
          ? 4
          : "GMLQqEecXxZ".contains(`${letter}`)
            ? 5
            : 19;
  if (count > limit) throw new IllegalArgumentException(`Too many pattern letters: ${letter}`);
  const yearSigns = count < 4 ? SignStyle.NORMAL : SignStyle.EXCEEDS_PAD;
  switch (letter) {
    case char("u"):
    case char("y"):
      if (count === 2) builder.appendValueReduced(fieldOf(letter), 2, 2, 2000);
      else builder.appendValue$ranged(fieldOf(letter), count, 19, yearSigns);
      break;
    case char("Y"):
      builder._add(new WeekPart(letter, count, count === 2 ? 2 : 19, count === 2 ? SignStyle.NOT_NEGATIVE : yearSigns));
      break;
    case char("w"):
    case char("W"):
      builder._add(new WeekPart(letter, count, letter === char("w") ? 2 : 1, SignStyle.NOT_NEGATIVE));
      break;
    case char("e"):
    case char("c"):
      if (count === 2 && letter === char("c")) throw new IllegalArgumentException('Invalid pattern "cc"');
      if (count <= 2) builder._add(new WeekPart(letter, count, count, SignStyle.NOT_NEGATIVE));
      else builder.appendText(ChronoField.DAY_OF_WEEK, styleOf(letter, count));
      break;
    case char("G"):
    case char("E"):
    case char("a"):
      builder.appendText(fieldOf(letter), styleOf(letter, count));
      break;
    case char("S"):
      builder.appendFraction(ChronoField.NANO_OF_SECOND, count, count, false);
      break;
    case char("A"):
    case char("n"):
    case char("N"):
      builder.appendValue$ranged(fieldOf(letter), count, 19, SignStyle.NOT_NEGATIVE);
      break;
    case char("D"):
      builder.appendValue$ranged(
        ChronoField.DAY_OF_YEAR,
        count,
        count === 1 ? 19 : 3,
        count === 1 ? SignStyle.NORMAL : SignStyle.NOT_NEGATIVE,
      );
      break;
    case char("g"):
      builder.appendValue$ranged(JulianFields.MODIFIED_JULIAN_DAY, count, 19, SignStyle.NORMAL);
      break;
    case char("v"):
      if (count !== 1 && count !== 4) throw new IllegalArgumentException(`Wrong number of pattern letters: ${letter}`);
      builder.appendGenericZoneText(styleOf(letter, count));
      break;
    case char("V"):
    case char("z"):
    case char("O"):
    case char("X"):
    case char("x"):
    case char("Z"):
      appendZone(builder, letter, count);
      break;
    default:
      if (count === 1) builder.appendValue(fieldOf(letter));
      else if (count === 2) builder.appendValue$fixed(fieldOf(letter), 2);
      else builder.appendText(fieldOf(letter), styleOf(letter, count));
  }
}

function appendZone(builder: DateTimeFormatterBuilder, letter: char, count: int): void {
  const patterns: string[] = ["+HHmm", "+HHMM", "+HH:MM", "+HHMMss", "+HH:MM:ss"];
  if (letter === char("V")) {
    if (count !== 2) throw new IllegalArgumentException("Pattern letter count must be 2: V");
    builder.appendZoneId();
  } else if (letter === char("z")) builder.appendZoneText(styleOf(letter, count));
  else if (letter === char("O") || (letter === char("Z") && count === 4)) {
    if (count !== 1 && count !== 4) throw new IllegalArgumentException("Pattern letter count must be 1 or 4: O");
    builder.appendLocalizedOffset(styleOf(letter, count));
  } else if (letter === char("Z") && count < 4) builder.appendOffset("+HHMM", "+0000");
  else
    builder.appendOffset(
      patterns[count - 1],
      letter !== char("x") ? "Z" : count === 1 ? "+00" : count % 2 === 0 ? "+0000" : "+00:00",
    );
}

function styleOf(letter: char, count: int): TextStyle {
  const style = count === 4 ? TextStyle.FULL : count === 5 ? TextStyle.NARROW : TextStyle.SHORT;
  return "Lqc".contains(`${letter}`) ? style.asStandalone() : style;
}

function fieldOf(letter: char): TemporalField {
  switch (letter) {
    case char("G"):
      return ChronoField.ERA;
    case char("u"):
      return ChronoField.YEAR;
    case char("y"):
      return ChronoField.YEAR_OF_ERA;
    case char("d"):
      return ChronoField.DAY_OF_MONTH;
    case char("F"):
      return ChronoField.ALIGNED_WEEK_OF_MONTH;
    case char("E"):
      return ChronoField.DAY_OF_WEEK;
    case char("a"):
      return ChronoField.AMPM_OF_DAY;
    case char("h"):
      return ChronoField.CLOCK_HOUR_OF_AMPM;
    case char("K"):
      return ChronoField.HOUR_OF_AMPM;
    case char("k"):
      return ChronoField.CLOCK_HOUR_OF_DAY;
    case char("H"):
      return ChronoField.HOUR_OF_DAY;
    case char("m"):
      return ChronoField.MINUTE_OF_HOUR;
    case char("s"):
      return ChronoField.SECOND_OF_MINUTE;
    case char("A"):
      return ChronoField.MILLI_OF_DAY;
    case char("n"):
      return ChronoField.NANO_OF_SECOND;
    case char("N"):
      return ChronoField.NANO_OF_DAY;
    case char("M"):
    case char("L"):
      return ChronoField.MONTH_OF_YEAR;
    case char("Q"):
    case char("q"):
      return IsoFields.QUARTER_OF_YEAR;
    default:
      throw new IllegalArgumentException(
        `${letter === char("B") ? "Unsupported" : "Unknown"} pattern letter: ${letter}`,
      );
  }
}
