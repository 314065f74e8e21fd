import { monthName, weekdayName } from "../../../gwtc/format/calendar-names.ts";
import { Parsing, Part, Printing } from "../../../gwtc/time/Part.ts";
import { PartQuery } from "../../../gwtc/time/PartQuery.ts";
import { Resolver } from "../../../gwtc/time/Resolver.ts";
import { IOException } from "../../io/IOException.ts";
import { Appendable } from "../../lang/Appendable.ts";
import { CharSequence } from "../../lang/CharSequence.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { Long } from "../../lang/Long.ts";
import { RuntimeException } from "../../lang/RuntimeException.ts";
import { HashMap } from "../../util/HashMap.ts";
import { Locale } from "../../util/Locale.ts";
import { Objects } from "../../util/Objects.ts";
import { DateTimeException } from "../DateTimeException.ts";
import { Instant } from "../Instant.ts";
import { ChronoField } from "../temporal/ChronoField.ts";
import { IsoFields } from "../temporal/IsoFields.ts";
import { TemporalAccessor } from "../temporal/TemporalAccessor.ts";
import { TemporalField } from "../temporal/TemporalField.ts";
import { TemporalQueries } from "../temporal/TemporalQueries.ts";
import { TemporalQuery } from "../temporal/TemporalQuery.ts";
import { ZoneId } from "../ZoneId.ts";
import { DateTimeFormatterBuilder } from "./DateTimeFormatterBuilder.ts";
import { DateTimeParseException } from "./DateTimeParseException.ts";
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
  static readonly ISO_LOCAL_TIME: DateTimeFormatter = strict(
    withClock(new DateTimeFormatterBuilder()).optionalStart().appendFraction(ChronoField.NANO_OF_SECOND, 0, 9, true),
  );
  static readonly ISO_OFFSET_TIME: DateTimeFormatter = strict(
    anyCase().append(DateTimeFormatter.ISO_LOCAL_TIME).appendOffsetId(),
  );
  static readonly ISO_TIME: DateTimeFormatter = strict(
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
  static readonly ISO_INSTANT: DateTimeFormatter = strict(anyCase().appendInstant());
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
  static readonly RFC_1123_DATE_TIME: DateTimeFormatter = mailFormatter();

  /** @internal */
  constructor(
    readonly _parts: Part,
    private readonly locale: Locale,
    private readonly style: ResolverStyle,
    private readonly zone: ZoneId | null,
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
    return new DateTimeFormatter(this._parts, Objects._dereference(locale), this.style, this.zone);
  }

  withZone(zone: ZoneId | null): DateTimeFormatter {
    return new DateTimeFormatter(this._parts, this.locale, this.style, zone);
  }

  withResolverStyle(style: ResolverStyle): DateTimeFormatter {
    return new DateTimeFormatter(this._parts, this.locale, Objects._dereference(style), this.zone);
  }

  format(temporal: TemporalAccessor): string {
    return this._parts.print(new Printing(this.inZone(Objects._dereference(temporal)), this.locale))!;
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
    const state = new Parsing(text.toString(), this.locale);
    const subject = `Text '${text.length() > 64 ? `${text.subSequence(0, 64)}...` : state.text}' could not be parsed`;
    Objects._dereference(query);
    try {
      const end = this._parts.parse(state, 0);
      if (end < 0) throw new DateTimeParseException(`${subject} at index ${~end}`, text, ~end);
      if (end < text.length())
        throw new DateTimeParseException(`${subject}, unparsed text found at index ${end}`, text, end);
      if (state.parsed.zone === null) state.parsed.zone = this.zone;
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

function strict(builder: DateTimeFormatterBuilder): DateTimeFormatter {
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
