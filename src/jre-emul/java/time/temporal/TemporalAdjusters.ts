import { Math } from "../../lang/Math.ts";
import { UnaryOperator } from "../../util/function/UnaryOperator.ts";
import { Objects } from "../../util/Objects.ts";
import { DayOfWeek } from "../DayOfWeek.ts";
import { LocalDate } from "../LocalDate.ts";
import { ChronoField } from "./ChronoField.ts";
import { ChronoUnit } from "./ChronoUnit.ts";
import { Temporal } from "./Temporal.ts";
import { TemporalAdjuster } from "./TemporalAdjuster.ts";

/**
 * The common changes to a date.
 * @final
 */
export class TemporalAdjusters {
  private constructor() {}

  static ofDateAdjuster(change: UnaryOperator<LocalDate>): TemporalAdjuster {
    Objects.requireNonNull$message(change, "dateBasedAdjuster");
    return lambda((temporal) => temporal.with(change.apply(LocalDate.from(temporal))));
  }

  static firstDayOfMonth(): TemporalAdjuster {
    return lambda((temporal) => temporal.with$field(ChronoField.DAY_OF_MONTH, 1n));
  }

  static lastDayOfMonth(): TemporalAdjuster {
    return lambda((temporal) => withLast(temporal, ChronoField.DAY_OF_MONTH));
  }

  static firstDayOfNextMonth(): TemporalAdjuster {
    return lambda((temporal) => temporal.with$field(ChronoField.DAY_OF_MONTH, 1n).plus$units(1n, ChronoUnit.MONTHS));
  }

  static firstDayOfYear(): TemporalAdjuster {
    return lambda((temporal) => temporal.with$field(ChronoField.DAY_OF_YEAR, 1n));
  }

  static lastDayOfYear(): TemporalAdjuster {
    return lambda((temporal) => withLast(temporal, ChronoField.DAY_OF_YEAR));
  }

  static firstDayOfNextYear(): TemporalAdjuster {
    return lambda((temporal) => temporal.with$field(ChronoField.DAY_OF_YEAR, 1n).plus$units(1n, ChronoUnit.YEARS));
  }

  static firstInMonth(day: DayOfWeek): TemporalAdjuster {
    return TemporalAdjusters.dayOfWeekInMonth(1, day);
  }

  static lastInMonth(day: DayOfWeek): TemporalAdjuster {
    return TemporalAdjusters.dayOfWeekInMonth(-1, day);
  }

  static dayOfWeekInMonth(ordinal: int, day: DayOfWeek): TemporalAdjuster {
    const search = seeking(day, 0, ordinal < 0 ? -1 : 1);
    return lambda((temporal) => {
      const start =
        ordinal < 0 ? withLast(temporal, ChronoField.DAY_OF_MONTH) : temporal.with$field(ChronoField.DAY_OF_MONTH, 1n);
      return start.with(search).plus$units(7n * (long(ordinal) + (ordinal < 0 ? 1n : -1n)), ChronoUnit.DAYS);
    });
  }

  static next(day: DayOfWeek): TemporalAdjuster {
    return seeking(day, 1, 1);
  }

  static nextOrSame(day: DayOfWeek): TemporalAdjuster {
    return seeking(day, 0, 1);
  }

  static previous(day: DayOfWeek): TemporalAdjuster {
    return seeking(day, 1, -1);
  }

  static previousOrSame(day: DayOfWeek): TemporalAdjuster {
    return seeking(day, 0, -1);
  }
}

function withLast(temporal: Temporal, field: ChronoField): Temporal {
  return temporal.with$field(field, temporal.range(field).getMaximum());
}

function seeking(day: DayOfWeek, minimum: int, direction: int): TemporalAdjuster {
  const goal = day.getValue();
  return lambda((temporal) => {
    const distance = Math.floorMod(direction * (goal - temporal.get(ChronoField.DAY_OF_WEEK)) - minimum, 7) + minimum;
    return temporal.plus$units(long(direction * distance), ChronoUnit.DAYS);
  });
}
