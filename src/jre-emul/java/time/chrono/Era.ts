import { eraName } from "../../../gwtc/format/calendar-names.ts";
import { acceptsOther, readOther } from "../../../gwtc/time/other-fields.ts";
import { PartQuery } from "../../../gwtc/time/PartQuery.ts";
import { Locale } from "../../util/Locale.ts";
import { TextStyle } from "../format/TextStyle.ts";
import { ChronoField } from "../temporal/ChronoField.ts";
import { ChronoUnit } from "../temporal/ChronoUnit.ts";
import { Temporal } from "../temporal/Temporal.ts";
import { TemporalAccessor } from "../temporal/TemporalAccessor.ts";
import { TemporalAdjuster } from "../temporal/TemporalAdjuster.ts";
import { TemporalField } from "../temporal/TemporalField.ts";

/**
 * A span of a calendar's years.
 * @interface
 */
export abstract class Era {
  abstract getValue(): int;

  isSupported(field: TemporalField | null): boolean {
    return field instanceof ChronoField ? field === ChronoField.ERA : acceptsOther(field, this);
  }

  getLong(field: TemporalField): long {
    return field === ChronoField.ERA ? long(this.getValue()) : readOther(field, this);
  }

  adjustInto(temporal: Temporal): Temporal {
    return temporal.with$field(ChronoField.ERA, long(this.getValue()));
  }

  getDisplayName(style: TextStyle, locale: Locale): string {
    return eraName(this.getValue(), style._width(), locale);
  }

  _part(kind: int): unknown {
    return kind === PartQuery.PRECISION ? ChronoUnit.ERAS : null;
  }
}
export interface Era extends TemporalAccessor, TemporalAdjuster {}
