import { monthName, weekdayName } from "../../../gwtc/format/calendar-names.ts";
import { FormatterAsFormat } from "../../../gwtc/time/FormatterAsFormat.ts";
import { Parsing, Part, Printing } from "../../../gwtc/time/Part.ts";
import { PartQuery } from "../../../gwtc/time/PartQuery.ts";
import { Resolver } from "../../../gwtc/time/Resolver.ts";
import { IOException } from "../../io/IOException.ts";
import { Appendable } from "../../lang/Appendable.ts";
import { Boolean } from "../../lang/Boolean.ts";
import { CharSequence } from "../../lang/CharSequence.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { IndexOutOfBoundsException } from "../../lang/IndexOutOfBoundsException.ts";
import { Long } from "../../lang/Long.ts";
import { RuntimeException } from "../../lang/RuntimeException.ts";
import { UnsupportedOperationException } from "../../lang/UnsupportedOperationException.ts";
import { Format } from "../../text/Format.ts";
import { ParsePosition } from "../../text/ParsePosition.ts";
import { Arrays } from "../../util/Arrays.ts";
import { Collections } from "../../util/Collections.ts";
import { HashMap } from "../../util/HashMap.ts";
import { HashSet } from "../../util/HashSet.ts";
import { Locale } from "../../util/Locale.ts";
import { Objects } from "../../util/Objects.ts";
import { Set } from "../../util/Set.ts";
import { Chronology } from "../chrono/Chronology.ts";
import { IsoChronology } from "../chrono/IsoChronology.ts";
import { DateTimeException } from "../DateTimeException.ts";
import { Instant } from "../Instant.ts";
import { Period } from "../Period.ts";
import { ChronoField } from "../temporal/ChronoField.ts";
import { IsoFields } from "../temporal/IsoFields.ts";
import { TemporalAccessor } from "../temporal/TemporalAccessor.ts";
import { TemporalField } from "../temporal/TemporalField.ts";
import { TemporalQueries } from "../temporal/TemporalQueries.ts";
import { TemporalQuery } from "../temporal/TemporalQuery.ts";
import { ZoneId } from "../ZoneId.ts";
import { DateTimeFormatterBuilder } from "./DateTimeFormatterBuilder.ts";
import { DateTimeParseException } from "./DateTimeParseException.ts";
import { DecimalStyle } from "./DecimalStyle.ts";
import { FormatStyle } from "./FormatStyle.ts";
import { Parsed } from "./Parsed.ts";
import { ResolverStyle } from "./ResolverStyle.ts";
import { SignStyle } from "./SignStyle.ts";

/**
 * Prints and parses dates and times.
 * @final
 */
export class DateTimeFormatter {
  static readonly ISO_LOCAL_DATE: DateTimeFormatter = strict(
    withYear(new DateTimeFormatterBuilder(), ChronoField.YEAR)
      .appendLiteral("-")
      .appendValue$fixed(ChronoField.MONTH_OF_YEAR, 2)
      .appendLiteral("-")
      .appendValue$fixed(ChronoField.DAY_OF_MONTH, 2),
  );
  static readonly ISO_OFFSET_DATE: DateTimeFormatter = strict(
    anyCase().append(DateTimeFormatter.ISO_LOCAL_DATE).appendOffsetId(),
  );
  static readonly ISO_DATE: DateTimeFormatter = strict(
    anyCase().append(DateTimeFormatter.ISO_LOCAL_DATE).optionalStart().appendOffsetId(),
  );
  static readonly ISO_LOCAL_TIME: DateTimeFormatter = strictTime(
    withClock(new DateTimeFormatterBuilder()).optionalStart().appendFraction(ChronoField.NANO_OF_SECOND, 0, 9, true),
  );
  static readonly ISO_OFFSET_TIME: DateTimeFormatter = strictTime(
    anyCase().append(DateTimeFormatter.ISO_LOCAL_TIME).appendOffsetId(),
  );
  static readonly ISO_TIME: DateTimeFormatter = strictTime(
    anyCase().append(DateTimeFormatter.ISO_LOCAL_TIME).optionalStart().appendOffsetId(),
  );
  static readonly ISO_LOCAL_DATE_TIME: DateTimeFormatter = strict(
    anyCase().append(DateTimeFormatter.ISO_LOCAL_DATE).appendLiteral("T").append(DateTimeFormatter.ISO_LOCAL_TIME),
  );
  static readonly ISO_OFFSET_DATE_TIME: DateTimeFormatter = strict(
    anyCase().append(DateTimeFormatter.ISO_LOCAL_DATE_TIME).parseLenient().appendOffsetId().parseStrict(),
  );
  static readonly ISO_ZONED_DATE_TIME: DateTimeFormatter = strict(
    withRegion(anyCase().append(DateTimeFormatter.ISO_OFFSET_DATE_TIME)),
  );
  static readonly ISO_DATE_TIME: DateTimeFormatter = strict(
    withRegion(anyCase().append(DateTimeFormatter.ISO_LOCAL_DATE_TIME).optionalStart().appendOffsetId()),
  );
  static readonly ISO_ORDINAL_DATE: DateTimeFormatter = strict(
    withYear(anyCase(), ChronoField.YEAR)
      .appendLiteral("-")
      .appendValue$fixed(ChronoField.DAY_OF_YEAR, 3)
      .optionalStart()
      .appendOffsetId(),
  );
  static readonly ISO_WEEK_DATE: DateTimeFormatter = strict(
    withYear(anyCase(), IsoFields.WEEK_BASED_YEAR)
      .appendLiteral("-W")
      .appendValue$fixed(IsoFields.WEEK_OF_WEEK_BASED_YEAR, 2)
      .appendLiteral("-")
      .appendValue$fixed(ChronoField.DAY_OF_WEEK, 1)
      .optionalStart()
      .appendOffsetId(),
  );
  static readonly ISO_INSTANT: DateTimeFormatter = strictTime(anyCase().appendInstant());
  static readonly BASIC_ISO_DATE: DateTimeFormatter = strict(
    anyCase()
      .appendValue$fixed(ChronoField.YEAR, 4)
      .appendValue$fixed(ChronoField.MONTH_OF_YEAR, 2)
      .appendValue$fixed(ChronoField.DAY_OF_MONTH, 2)
      .optionalStart()
      .parseLenient()
      .appendOffset("+HHMMss", "Z")
      .parseStrict(),
  );
  static readonly RFC_1123_DATE_TIME: DateTimeFormatter = iso(mailFormatter());

  /** Null for the standard style. */
  private decimals: DecimalStyle | null = null;
  private resolverFields: Set<TemporalField> | null = null;
  _isIso: boolean = false;

  /** @internal */
  constructor(
    readonly _parts: Part,
    private locale: Locale,
    private style: ResolverStyle,
    private zone: ZoneId | null,
  ) {}

  static ofPattern(pattern: string, locale: Locale = Locale._forFormats()): DateTimeFormatter {
    return new DateTimeFormatterBuilder().appendPattern(pattern).toFormatter(locale);
  }

  getLocale(): Locale {
    return this.locale;
  }

  getZone(): ZoneId | null {
    return this.zone;
  }

  getResolverStyle(): ResolverStyle {
    return this.style;
  }

  withLocale(locale: Locale): DateTimeFormatter {
    const copy = this.copy();
    copy.locale = Objects._dereference(locale);
    return copy;
  }

  withZone(zone: ZoneId | null): DateTimeFormatter {
    const copy = this.copy();
    copy.zone = zone;
    return copy;
  }

  withResolverStyle(style: ResolverStyle): DateTimeFormatter {
    const copy = this.copy();
    copy.style = Objects._dereference(style);
    return copy;
  }

  format(temporal: TemporalAccessor): string {
    const source = new Printing(this.inZone(Objects._dereference(temporal)), this.locale);
    source.decimals = this.decimals;
    return this._parts.print(source)!;
  }

  formatTo(temporal: TemporalAccessor, target: Appendable): void {
    try {
      target.append(this.format(temporal));
    } catch (e) {
      if (!(e instanceof IOException)) throw e;
      throw construct<DateTimeException>().new$caused(e.getMessage(), e);
    }
  }

  parse(text: CharSequence): TemporalAccessor {
    return this.parse$as<TemporalAccessor>(
      text,
      lambda((parsed) => parsed),
    );
  }

  parse$as<T>(text: CharSequence, query: TemporalQuery<T>): T {
    return this.parseFrom<T>(text, null, query);
  }

  parse$at(text: CharSequence, position: ParsePosition): TemporalAccessor {
    checkStart(text, position);
    return this.parseFrom<TemporalAccessor>(
      text,
      position,
      lambda((parsed) => parsed),
    );
  }

  parseUnresolved(text: CharSequence, position: ParsePosition): TemporalAccessor | null {
    checkStart(text, position);
    const state = this.parsing(text);
    if (this.scan(state, position) < 0) return null;
    if (state.parsed.zone === null) state.parsed.zone = this.zone;
    return state.parsed;
  }

  private parsing(text: CharSequence): Parsing {
    const state = new Parsing(text.toString(), this.locale);
    state.decimals = this.decimals;
    return state;
  }

  private scan(state: Parsing, position: ParsePosition | null): int {
    const end = this._parts.parse(state, position === null ? 0 : position.getIndex());
    if (position === null) return end;
    if (end < 0) position.setErrorIndex(~end);
    else position.setIndex(end);
    return end;
  }

  /** Without a position, it must take the whole text. */
  private parseFrom<T>(text: CharSequence, position: ParsePosition | null, query: TemporalQuery<T>): T {
    const state = this.parsing(text);
    const subject = `Text '${text.length() > 64 ? `${text.subSequence(0, 64)}...` : state.text}' could not be parsed`;
    Objects._dereference(query);
    try {
      const end = this.scan(state, position);
      if (end < 0) throw new DateTimeParseException(`${subject} at index ${~end}`, text, ~end);
      if (position === null && end < text.length())
        throw new DateTimeParseException(`${subject}, unparsed text found at index ${end}`, text, end);
      if (state.parsed.zone === null) state.parsed.zone = this.zone;
      if (this.resolverFields !== null) state.parsed.fields.keySet().retainAll(this.resolverFields);
      new Resolver(state.parsed, this.style).run();
      return state.parsed.query<T>(query)!;
    } catch (e) {
      if (!(e instanceof RuntimeException)) throw e;
      throw is<DateTimeParseException>(e)
        ? e
        : construct<DateTimeParseException>().new$causedAt(`${subject}: ${e.getMessage()}`, text, 0, e);
    }
  }

  parseBest(text: CharSequence, ...queries: TemporalQuery<unknown>[]): TemporalAccessor {
    if (queries.length < 2) throw new IllegalArgumentException("At least two queries must be specified");
    return this.parse$as<TemporalAccessor>(
      text,
      lambda((parsed) => firstAnswer(parsed, queries)),
    );
  }

  static ofLocalizedDate(style: FormatStyle): DateTimeFormatter {
    return localized(Objects._dereference(style), null);
  }

  static ofLocalizedTime(style: FormatStyle): DateTimeFormatter {
    return localized(null, Objects._dereference(style));
  }

  static ofLocalizedDateTime(dateStyle: FormatStyle, timeStyle: FormatStyle = dateStyle): DateTimeFormatter {
    return localized(Objects._dereference(dateStyle), Objects._dereference(timeStyle));
  }

  static parsedExcessDays(): TemporalQuery<Period> {
    return lambda((temporal) => Period.ofDays(temporal instanceof Parsed ? (temporal as Parsed).excessDays : 0));
  }

  static parsedLeapSecond(): TemporalQuery<Boolean> {
    return lambda((temporal) => Boolean.valueOf(temporal instanceof Parsed && (temporal as Parsed).hasLeapSecond));
  }

  getChronology(): Chronology | null {
    return this._isIso ? IsoChronology.INSTANCE : null;
  }

  withChronology(chronology: Chronology | null): DateTimeFormatter {
    if (chronology !== null && chronology !== IsoChronology.INSTANCE)
      throw new UnsupportedOperationException(`The chronology ${chronology} is not supported`);
    const copy = this.copy();
    copy._isIso = chronology !== null;
    return copy;
  }

  getDecimalStyle(): DecimalStyle {
    return this.decimals === null ? DecimalStyle.STANDARD : this.decimals;
  }

  withDecimalStyle(style: DecimalStyle): DateTimeFormatter {
    const copy = this.copy();
    copy.decimals = Objects._dereference(style);
    return copy;
  }

  localizedBy(locale: Locale): DateTimeFormatter {
    if (locale.getUnicodeLocaleType("tz") !== null)
      throw new UnsupportedOperationException("A locale's zone is not supported");
    return this.withLocale(locale)
      .withDecimalStyle(DecimalStyle.of(locale))
      .withChronology(Chronology.ofLocale(locale));
  }

  getResolverFields(): Set<TemporalField> | null {
    return this.resolverFields;
  }

  withResolverFields(...fields: TemporalField[]): DateTimeFormatter {
    return this.withResolverFields$set(
      fields === null ? null : construct<HashSet<TemporalField>>().new$copy(Arrays.asList<TemporalField>(...fields)),
    );
  }

  withResolverFields$set(fields: Set<TemporalField> | null): DateTimeFormatter {
    const copy = this.copy();
    copy.resolverFields =
      fields === null
        ? null
        : Collections.unmodifiableSet<TemporalField>(construct<HashSet<TemporalField>>().new$copy(fields));
    return copy;
  }

  toFormat(): Format {
    return new FormatterAsFormat(
      this,
      lambda<TemporalQuery<Object>>((parsed) => parsed),
    );
  }

  toFormat$as(query: TemporalQuery<unknown>): Format {
    return new FormatterAsFormat(this, Objects._dereference(query));
  }

  private copy(): DateTimeFormatter {
    return intrinsic<DateTimeFormatter>("cloneObject", this);
  }

  private inZone(temporal: TemporalAccessor): TemporalAccessor {
    const zone = this.zone;
    if (zone === null || zone.equals(temporal.query<ZoneId>(TemporalQueries.zoneId()))) return temporal;
    return temporal.isSupported(ChronoField.INSTANT_SECONDS)
      ? Instant.from(temporal).atZone(zone)
      : new WithZone(temporal, zone);
  }
}

class WithZone {
  constructor(
    private readonly temporal: TemporalAccessor,
    private readonly zone: ZoneId,
  ) {}

  isSupported(field: TemporalField | null): boolean {
    return this.temporal.isSupported(field);
  }

  getLong(field: TemporalField): long {
    return this.temporal.getLong(field);
  }

  _part(kind: int): unknown {
    return kind === PartQuery.ZONE ? this.zone : this.temporal._part(kind);
  }

  toString(): string {
    return `${this.temporal} with zone ${this.zone}`;
  }
}
interface WithZone extends TemporalAccessor {}

function firstAnswer(parsed: TemporalAccessor, queries: TemporalQuery<unknown>[]): TemporalAccessor {
  for (const query of queries) {
    try {
      return cast<TemporalAccessor>(parsed.query(query));
    } catch (e) {
      if (!(e instanceof RuntimeException)) throw e;
    }
  }
  throw new DateTimeException("Unable to convert parsed text using any of the specified queries");
}

function anyCase(): DateTimeFormatterBuilder {
  return new DateTimeFormatterBuilder().parseCaseInsensitive();
}

function iso(formatter: DateTimeFormatter): DateTimeFormatter {
  formatter._isIso = true;
  return formatter;
}

function strict(builder: DateTimeFormatterBuilder): DateTimeFormatter {
  return iso(strictTime(builder));
}

function localized(dateStyle: FormatStyle | null, timeStyle: FormatStyle | null): DateTimeFormatter {
  return iso(new DateTimeFormatterBuilder().appendLocalized(dateStyle, timeStyle).toFormatter());
}

function checkStart(text: CharSequence, position: ParsePosition): void {
  if (position.getIndex() < 0 || position.getIndex() > text.length()) throw new IndexOutOfBoundsException();
}

function strictTime(builder: DateTimeFormatterBuilder): DateTimeFormatter {
  return builder.toFormatter().withResolverStyle(ResolverStyle.STRICT);
}

function withYear(builder: DateTimeFormatterBuilder, year: TemporalField): DateTimeFormatterBuilder {
  return builder.appendValue$ranged(year, 4, 10, SignStyle.EXCEEDS_PAD);
}

/** Leaves the optional section of the seconds open. */
function withClock(builder: DateTimeFormatterBuilder): DateTimeFormatterBuilder {
  builder
    .appendValue$fixed(ChronoField.HOUR_OF_DAY, 2)
    .appendLiteral(":")
    .appendValue$fixed(ChronoField.MINUTE_OF_HOUR, 2);
  return builder.optionalStart().appendLiteral(":").appendValue$fixed(ChronoField.SECOND_OF_MINUTE, 2);
}

function withRegion(builder: DateTimeFormatterBuilder): DateTimeFormatterBuilder {
  return builder.optionalStart().appendLiteral("[").parseCaseSensitive().appendZoneRegionId().appendLiteral("]");
}

/** Its names are English in every locale. */
function mailFormatter(): DateTimeFormatter {
  const days = new HashMap<Long, string>();
  const months = new HashMap<Long, string>();
  for (let i = 1; i <= 7; i++) days.put(Long.valueOf(long(i)), weekdayName(i, "short", false, Locale.US));
  for (let i = 1; i <= 12; i++) months.put(Long.valueOf(long(i)), monthName(i, "short", false, Locale.US));
  const builder = anyCase()
    .parseLenient()
    .optionalStart()
    .appendText$from(ChronoField.DAY_OF_WEEK, days)
    .appendLiteral(", ")
    .optionalEnd();
  builder
    .appendValue$ranged(ChronoField.DAY_OF_MONTH, 1, 2, SignStyle.NOT_NEGATIVE)
    .appendLiteral(" ")
    .appendText$from(ChronoField.MONTH_OF_YEAR, months);
  builder.appendLiteral(" ").appendValue$fixed(ChronoField.YEAR, 4).appendLiteral(" ");
  return withClock(builder).optionalEnd().appendLiteral(" ").appendOffset("+HHMM", "GMT").toFormatter();
}
