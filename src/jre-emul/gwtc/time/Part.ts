import { Long } from "../../java/lang/Long.ts";
import { DecimalStyle } from "../../java/time/format/DecimalStyle.ts";
import { Parsed } from "../../java/time/format/Parsed.ts";
import { TemporalAccessor } from "../../java/time/temporal/TemporalAccessor.ts";
import { TemporalField } from "../../java/time/temporal/TemporalField.ts";
import { Locale } from "../../java/util/Locale.ts";

/** A piece of a `DateTimeFormatter`. */
export abstract class Part {
  /** Null if the temporal lacks what an optional section needs. */
  abstract print(source: Printing): string | null;
  /** Gives the position after the piece, or the complement of the position of a fault. */
  abstract parse(state: Parsing, at: int): int;

  /** How many digits the piece always takes; 0 if it is no number of a fixed width. */
  fixedDigits(): int {
    return 0;
  }
}

/** The value that is being printed. */
export class Printing {
  optionalDepth: int = 0;
  decimals: DecimalStyle | null = null;

  constructor(
    readonly temporal: TemporalAccessor,
    readonly locale: Locale,
  ) {}

  lacks(field: TemporalField): boolean {
    return this.optionalDepth > 0 && !this.temporal.isSupported(field);
  }

  styled(number: string): string {
    return this.decimals === null ? number : DecimalStyle.STANDARD._translate(number, this.decimals);
  }
}

/** The text that is being parsed, and what it has said so far. */
export class Parsing {
  parsed: Parsed = new Parsed();
  isStrict: boolean = true;
  heedsCase: boolean = true;
  decimals: DecimalStyle | null = null;

  constructor(
    public text: string,
    readonly locale: Locale,
  ) {}

  has(part: string, at: int): boolean {
    return this.text.regionMatches$cased(!this.heedsCase, at, part, 0, part.length());
  }

  /** A field that is given twice must have one value. */
  store(field: TemporalField, value: long, start: int, end: int): int {
    const old = this.parsed.fields.put(field, Long.valueOf(value));
    return old !== null && old.longValue() !== value ? ~start : end;
  }

  /** The text, with its numbers in the standard style. */
  numbers(): string {
    return this.decimals === null ? this.text : this.decimals._translate(this.text, DecimalStyle.STANDARD);
  }

  digitsAt(at: int, limit: int): string {
    return pure<string>`/^\d*/.exec(${this.numbers()}.substr(${at}, ${limit}))[0]`;
  }
}
