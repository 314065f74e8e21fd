import { LocalDate } from "../../java/time/LocalDate.ts";
import { ChronoField } from "../../java/time/temporal/ChronoField.ts";
import { Temporal } from "../../java/time/temporal/Temporal.ts";
import { TemporalAccessor } from "../../java/time/temporal/TemporalAccessor.ts";
import { TemporalField } from "../../java/time/temporal/TemporalField.ts";
import { TemporalUnit } from "../../java/time/temporal/TemporalUnit.ts";
import { ValueRange } from "../../java/time/temporal/ValueRange.ts";
import { unsupportedField } from "./failures.ts";

/** A field that is computed from the date. */
export abstract class DerivedField {
  constructor(
    private readonly name: string,
    private readonly base: TemporalUnit,
    private readonly span: TemporalUnit,
    private readonly bounds: ValueRange,
  ) {}

  abstract valueAt(date: LocalDate): int;

  rangeAt(date: LocalDate): ValueRange {
    return this.bounds;
  }

  move(date: LocalDate, value: int): LocalDate {
    return date.plus$units(long(value - this.valueAt(date)), this.base);
  }

  getBaseUnit(): TemporalUnit {
    return this.base;
  }

  getRangeUnit(): TemporalUnit {
    return this.span;
  }

  range(): ValueRange {
    return this.bounds;
  }

  isDateBased(): boolean {
    return true;
  }

  isTimeBased(): boolean {
    return false;
  }

  isSupportedBy(temporal: TemporalAccessor): boolean {
    return temporal.isSupported(ChronoField.EPOCH_DAY);
  }

  rangeRefinedBy(temporal: TemporalAccessor): ValueRange {
    return this.rangeAt(this.dateOf(temporal));
  }

  getFrom(temporal: TemporalAccessor): long {
    return long(this.valueAt(this.dateOf(temporal)));
  }

  adjustInto<R extends Temporal>(temporal: R, value: long): R {
    const checked = this.bounds.checkValidIntValue(value, this);
    return temporal.with(this.move(this.dateOf(temporal), checked)) as R;
  }

  toString(): string {
    return this.name;
  }

  private dateOf(temporal: TemporalAccessor): LocalDate {
    if (!temporal.isSupported(ChronoField.EPOCH_DAY)) throw unsupportedField(this);
    return LocalDate.from(temporal);
  }
}
export interface DerivedField extends TemporalField {}
