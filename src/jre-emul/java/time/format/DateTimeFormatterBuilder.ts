import { localizedPattern } from "../../../gwtc/format/date-patterns.ts";
import { JsArray } from "../../../gwtc/js/JsArray.ts";
import { FractionPart, NumberPart, ReducedPart, TextPart } from "../../../gwtc/time/field-parts.ts";
import { Part } from "../../../gwtc/time/Part.ts";
import { appendPattern } from "../../../gwtc/time/patterns.ts";
import { Literal, LocalizedPart, Padded, Sequence, Setting } from "../../../gwtc/time/structure-parts.ts";
import { InstantPart, OffsetPart, ZoneNamePart, ZonePart } from "../../../gwtc/time/zone-parts.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { IllegalStateException } from "../../lang/IllegalStateException.ts";
import { Long } from "../../lang/Long.ts";
import { HashMap } from "../../util/HashMap.ts";
import { Locale } from "../../util/Locale.ts";
import { Map } from "../../util/Map.ts";
import { Objects } from "../../util/Objects.ts";
import { ChronoLocalDate } from "../chrono/ChronoLocalDate.ts";
import { Chronology } from "../chrono/Chronology.ts";
import { TemporalField } from "../temporal/TemporalField.ts";
import { TemporalQueries } from "../temporal/TemporalQueries.ts";
import { ZoneId } from "../ZoneId.ts";
import { ZoneOffset } from "../ZoneOffset.ts";
import { DateTimeFormatter } from "./DateTimeFormatter.ts";
import { FormatStyle } from "./FormatStyle.ts";
import { ResolverStyle } from "./ResolverStyle.ts";
import { SignStyle } from "./SignStyle.ts";
import { TextStyle } from "./TextStyle.ts";

/**
 * Puts a `DateTimeFormatter` together.
 * @final
 */
export class DateTimeFormatterBuilder {
  /** The whole, and then the optional sections that are still open. */
  private readonly open: JsArray<Sequence> = JsArray.create();
  private padWidth: int = 0;
  private filler: char = char(" ");

  constructor() {
    this.open.push(new Sequence(false));
  }

  parseCaseSensitive(): DateTimeFormatterBuilder {
    return this.heedCase(true);
  }

  parseCaseInsensitive(): DateTimeFormatterBuilder {
    return this.heedCase(false);
  }

  parseStrict(): DateTimeFormatterBuilder {
    return this.beStrict(true);
  }

  parseLenient(): DateTimeFormatterBuilder {
    return this.beStrict(false);
  }

  parseDefaulting(field: TemporalField, value: long): DateTimeFormatterBuilder {
    Objects._dereference(field);
    return this._add(
      new Setting(
        lambda((state) => {
          state.parsed.fields.putIfAbsent(field, Long.valueOf(value));
        }),
      ),
    );
  }

  appendValue(field: TemporalField): DateTimeFormatterBuilder {
    return this.appendValue$ranged(field, 1, 19, SignStyle.NORMAL);
  }

  appendValue$fixed(field: TemporalField, width: int): DateTimeFormatterBuilder {
    return this.appendValue$ranged(field, checkWidth("width", width, 1, 19), width, SignStyle.NOT_NEGATIVE);
  }

  appendValue$ranged(field: TemporalField, min: int, max: int, signs: SignStyle): DateTimeFormatterBuilder {
    checkWidths(min, max, 1, 19);
    return this._add(new NumberPart(Objects._dereference(field), min, max, Objects._dereference(signs)));
  }

  appendValueReduced(field: TemporalField, min: int, max: int, base: int): DateTimeFormatterBuilder {
    checkWidths(min, max, 1, 10);
    if (!field.range().isValidValue(long(base)))
      throw new IllegalArgumentException("The base value must be within the range of the field");
    return this._add(new ReducedPart(field, min, max, base));
  }

  appendValueReduced$from(field: TemporalField, min: int, max: int, base: ChronoLocalDate): DateTimeFormatterBuilder {
    return this.appendValueReduced(field, min, max, base.get(field));
  }

  appendFraction(field: TemporalField, min: int, max: int, hasPoint: boolean): DateTimeFormatterBuilder {
    if (!field.range().isFixed()) throw new IllegalArgumentException(`Field must have a fixed set of values: ${field}`);
    checkWidths(min, max, 0, 9);
    return this._add(new FractionPart(field, min, max, hasPoint ? "." : ""));
  }

  appendText(field: TemporalField, style: TextStyle = TextStyle.FULL): DateTimeFormatterBuilder {
    return this._add(new TextPart(Objects._dereference(field), Objects._dereference(style), null));
  }

  appendText$from(field: TemporalField, names: Map<Long, string>): DateTimeFormatterBuilder {
    return this._add(
      new TextPart(Objects._dereference(field), TextStyle.FULL, construct<HashMap<Long, string>>().new$copy(names)),
    );
  }

  appendInstant(): DateTimeFormatterBuilder {
    return this._add(new InstantPart(-2));
  }

  appendInstant$digits(digits: int): DateTimeFormatterBuilder {
    if (digits < -1 || digits > 9)
      throw new IllegalArgumentException(`The fractional digits must be from -1 to 9 inclusive but was ${digits}`);
    return this._add(new InstantPart(digits));
  }

  appendOffsetId(): DateTimeFormatterBuilder {
    return this.appendOffset("+HH:MM:ss", "Z");
  }

  appendOffset(pattern: string, zeroText: string): DateTimeFormatterBuilder {
    return this._add(new OffsetPart(pattern, zeroText));
  }

  appendLocalizedOffset(style: TextStyle): DateTimeFormatterBuilder {
    if (Objects._dereference(style) !== TextStyle.FULL && style !== TextStyle.SHORT)
      throw new IllegalArgumentException("Style must be either full or short");
    return this._add(new OffsetPart(style === TextStyle.FULL ? "+HH:MM:ss" : "+H:mm:ss", "", "GMT"));
  }

  appendZoneId(): DateTimeFormatterBuilder {
    return this._add(new ZonePart(TemporalQueries.zoneId()));
  }

  appendZoneOrOffsetId(): DateTimeFormatterBuilder {
    return this._add(new ZonePart(TemporalQueries.zone()));
  }

  appendZoneRegionId(): DateTimeFormatterBuilder {
    return this._add(
      new ZonePart(
        lambda((temporal) => {
          const zone = temporal.query<ZoneId>(TemporalQueries.zoneId());
          return zone instanceof ZoneOffset ? null! : zone!;
        }),
      ),
    );
  }

  appendZoneText(style: TextStyle): DateTimeFormatterBuilder {
    return this._add(new ZoneNamePart(style.asNormal() === TextStyle.FULL));
  }

  appendLiteral(text: string | char): DateTimeFormatterBuilder {
    Objects._dereference<unknown>(text);
    return this._add(new Literal(`${text}`));
  }

  append(formatter: DateTimeFormatter): DateTimeFormatterBuilder {
    return this._add(formatter._parts);
  }

  appendOptional(formatter: DateTimeFormatter): DateTimeFormatterBuilder {
    return this.optionalStart().append(formatter).optionalEnd();
  }

  appendPattern(pattern: string): DateTimeFormatterBuilder {
    appendPattern(this, pattern);
    return this;
  }

  padNext(width: int, filler: char = char(" ")): DateTimeFormatterBuilder {
    if (width < 1) throw new IllegalArgumentException(`The pad width must be at least one but was ${width}`);
    this.padWidth = width;
    this.filler = filler;
    return this;
  }

  optionalStart(): DateTimeFormatterBuilder {
    const section = new Sequence(true);
    this._add(section).open.push(section);
    return this;
  }

  optionalEnd(): DateTimeFormatterBuilder {
    if (!this._isInOptional())
      throw new IllegalStateException("Cannot call optionalEnd() as there was no previous call to optionalStart()");
    this.open.pop();
    return this;
  }

  toFormatter(locale: Locale = Locale._forFormats()): DateTimeFormatter {
    this.open.truncate(1);
    const parts = new Sequence(false);
    parts.parts.insertAll(0, this.open.get(0).parts.toObjects());
    return new DateTimeFormatter(parts, Objects._dereference(locale), ResolverStyle.SMART, null);
  }

  _isInOptional(): boolean {
    return this.open.length() > 1;
  }

  _add(part: Part): DateTimeFormatterBuilder {
    this.open
      .get(this.open.length() - 1)
      .parts.push(this.padWidth > 0 ? new Padded(part, this.padWidth, `${this.filler}`) : part);
    this.padWidth = 0;
    return this;
  }

  private heedCase(heeds: boolean): DateTimeFormatterBuilder {
    return this._add(
      new Setting(
        lambda((state) => {
          state.heedsCase = heeds;
        }),
      ),
    );
  }

  private beStrict(isStrict: boolean): DateTimeFormatterBuilder {
    return this._add(
      new Setting(
        lambda((state) => {
          state.isStrict = isStrict;
        }),
      ),
    );
  }

  static getLocalizedDateTimePattern(
    dateStyle: FormatStyle | null,
    timeStyle: FormatStyle | null,
    chronology: Chronology,
    locale: Locale,
  ): string {
    Objects._dereference(chronology);
    if (dateStyle === null && timeStyle === null)
      throw new IllegalArgumentException("Either dateStyle or timeStyle must be non-null");
    return localizedPattern(
      dateStyle === null ? -1 : dateStyle.ordinal(),
      timeStyle === null ? -1 : timeStyle.ordinal(),
      locale,
    );
  }

  appendLocalized(dateStyle: FormatStyle | null, timeStyle: FormatStyle | null): DateTimeFormatterBuilder {
    if (dateStyle === null && timeStyle === null)
      throw new IllegalArgumentException("Either the date or time style must be non-null");
    return this._add(new LocalizedPart(dateStyle, timeStyle));
  }

  appendChronologyId(): DateTimeFormatterBuilder {
    return this.appendLiteral("ISO");
  }

  appendGenericZoneText(style: TextStyle): DateTimeFormatterBuilder {
    return this._add(new ZoneNamePart(style.asNormal() === TextStyle.FULL, true));
  }
}

function checkWidth(name: string, width: int, low: int, high: int): int {
  if (width < low || width > high)
    throw new IllegalArgumentException(`The ${name} must be from ${low} to ${high} inclusive but was ${width}`);
  return width;
}

function checkWidths(min: int, max: int, low: int, high: int): void {
  if (checkWidth("minimum width", min, low, high) > checkWidth("maximum width", max, 1, high))
    throw new IllegalArgumentException(`The maximum width must exceed or equal the minimum width but ${max} < ${min}`);
}
