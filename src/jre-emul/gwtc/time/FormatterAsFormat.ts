import { IllegalArgumentException } from "../../java/lang/IllegalArgumentException.ts";
import { RuntimeException } from "../../java/lang/RuntimeException.ts";
import { StringBuffer } from "../../java/lang/StringBuffer.ts";
import { FieldPosition } from "../../java/text/FieldPosition.ts";
import { Format } from "../../java/text/Format.ts";
import { ParseException } from "../../java/text/ParseException.ts";
import { ParsePosition } from "../../java/text/ParsePosition.ts";
import { DateTimeFormatter } from "../../java/time/format/DateTimeFormatter.ts";
import { DateTimeParseException } from "../../java/time/format/DateTimeParseException.ts";
import { TemporalAccessor } from "../../java/time/temporal/TemporalAccessor.ts";
import { TemporalQuery } from "../../java/time/temporal/TemporalQuery.ts";
import { Objects } from "../../java/util/Objects.ts";

/** A `DateTimeFormatter` with the methods of `java.text`. */
export class FormatterAsFormat extends Format {
  constructor(
    private readonly formatter: DateTimeFormatter,
    private readonly query: TemporalQuery<unknown>,
  ) {
    super();
  }

  format$into(value: unknown, out: StringBuffer, position: FieldPosition): StringBuffer {
    if (!is<TemporalAccessor>(Objects._dereference(value)))
      throw new IllegalArgumentException("Format target must implement TemporalAccessor");
    position.setBeginIndex(0);
    position.setEndIndex(0);
    try {
      return out.append(this.formatter.format(value as TemporalAccessor));
    } catch (e) {
      if (!(e instanceof RuntimeException)) throw e;
      throw construct<IllegalArgumentException>().new$caused(e.getMessage(), e);
    }
  }

  /** @throws ParseException */
  parseObject(text: string): unknown {
    try {
      return this.formatter.parse$as(text, this.query);
    } catch (e) {
      if (!(e instanceof DateTimeParseException)) throw e;
      throw new ParseException(e.getMessage()!, e.getErrorIndex());
    }
  }

  parseObject$at(text: string, position: ParsePosition): unknown {
    Objects._dereference(text);
    try {
      return this.formatter.parse$at(text, position).query(this.query);
    } catch (e) {
      if (!(e instanceof RuntimeException)) throw e;
      if (position.getErrorIndex() < 0) position.setErrorIndex(0);
      return null;
    }
  }
}
