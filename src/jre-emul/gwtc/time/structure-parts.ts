/** The pieces of a formatter that show no field. */

import { Math } from "../../java/lang/Math.ts";
import { IsoChronology } from "../../java/time/chrono/IsoChronology.ts";
import { DateTimeException } from "../../java/time/DateTimeException.ts";
import { DateTimeFormatter } from "../../java/time/format/DateTimeFormatter.ts";
import { DateTimeFormatterBuilder } from "../../java/time/format/DateTimeFormatterBuilder.ts";
import { FormatStyle } from "../../java/time/format/FormatStyle.ts";
import { Consumer } from "../../java/util/function/Consumer.ts";
import { Locale } from "../../java/util/Locale.ts";
import { JsArray } from "../js/JsArray.ts";
import { JsMap } from "../js/JsMap.ts";
import { NumberPart } from "./field-parts.ts";
import { Parsing, Part, Printing } from "./Part.ts";

export class Sequence extends Part {
  readonly parts: JsArray<Part> = JsArray.create();

  constructor(private readonly isOptional: boolean) {
    super();
  }

  print(source: Printing): string | null {
    let text: string | null = "";
    if (this.isOptional) source.optionalDepth++;
    for (let i = 0; text !== null && i < this.parts.length(); i++) {
      const piece = this.parts.get(i).print(source);
      text = piece === null ? null : `${text}${piece}`;
    }
    if (this.isOptional) source.optionalDepth--;
    return text === null && this.isOptional ? "" : text;
  }

  parse(state: Parsing, start: int): int {
    const before = this.isOptional ? state.parsed.copy() : null;
    let at = start;
    for (let i = 0; at >= 0 && i < this.parts.length(); i++) {
      const part = this.parts.get(i);
      at =
        part instanceof NumberPart
          ? (part as NumberPart).parseLeaving(state, at, this.digitsAfter(i))
          : part.parse(state, at);
    }
    if (at >= 0 || before === null) return at;
    state.parsed = before;
    return start;
  }

  /** The digits that the numbers right after a part need. */
  private digitsAfter(index: int): int {
    let count = 0;
    for (let i = index + 1; i < this.parts.length() && this.parts.get(i).fixedDigits() > 0; i++)
      count += this.parts.get(i).fixedDigits();
    return count;
  }
}

export class Literal extends Part {
  constructor(private readonly text: string) {
    super();
  }

  print(source: Printing): string | null {
    return this.text;
  }

  parse(state: Parsing, at: int): int {
    return state.has(this.text, at) ? at + this.text.length() : ~at;
  }
}

/** Prints nothing, and changes the state of parsing. */
export class Setting extends Part {
  constructor(private readonly change: Consumer<Parsing>) {
    super();
  }

  print(source: Printing): string | null {
    return "";
  }

  parse(state: Parsing, at: int): int {
    this.change.accept(state);
    return at;
  }
}

export class Padded extends Part {
  constructor(
    private readonly part: Part,
    private readonly width: int,
    private readonly filler: string,
  ) {
    super();
  }

  print(source: Printing): string | null {
    const text = this.part.print(source);
    if (text === null) return null;
    if (text.length() > this.width)
      throw new DateTimeException(
        `Cannot print as output of ${text.length()} characters exceeds pad width of ${this.width}`,
      );
    return `${this.filler.repeat(this.width - text.length())}${text}`;
  }

  parse(state: Parsing, start: int): int {
    const whole = state.text;
    if (start === whole.length() || (state.isStrict && start + this.width > whole.length())) return ~start;
    const end = Math.min(start + this.width, whole.length());
    let at = start;
    while (at < end && state.has(this.filler, at)) at++;
    state.text = whole.substring(0, end);
    const result = this.part.parse(state, at);
    state.text = whole;
    return result !== end && state.isStrict ? ~(start + at) : result;
  }
}

/** The pattern that the locale has for two styles, of which one may be null. */
export class LocalizedPart extends Part {
  private readonly byLocale: JsMap<string, Part> = JsMap.create();

  constructor(
    private readonly dateStyle: FormatStyle | null,
    private readonly timeStyle: FormatStyle | null,
  ) {
    super();
  }

  print(source: Printing): string | null {
    return this.partFor(source.locale).print(source);
  }

  parse(state: Parsing, at: int): int {
    return this.partFor(state.locale).parse(state, at);
  }

  private partFor(locale: Locale): Part {
    const key = locale._intlTag();
    if (!this.byLocale.has(key))
      this.byLocale.set(
        key,
        DateTimeFormatter.ofPattern(
          DateTimeFormatterBuilder.getLocalizedDateTimePattern(
            this.dateStyle,
            this.timeStyle,
            IsoChronology.INSTANCE,
            locale,
          ),
        )._parts,
      );
    return this.byLocale.get(key)!;
  }
}
