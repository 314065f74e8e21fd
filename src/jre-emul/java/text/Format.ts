import { Serializable } from "../io/Serializable.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import { StringBuffer } from "../lang/StringBuffer.ts";
import { FieldPosition } from "./FieldPosition.ts";
import { ParseException } from "./ParseException.ts";
import { ParsePosition } from "./ParsePosition.ts";

/** Turns values into text, and back. */
export abstract class Format {
  protected constructor() {}

  /** @final */
  format(value: unknown): string {
    return this.format$into(value, new StringBuffer(), new FieldPosition(0)).toString();
  }

  abstract format$into(value: unknown, out: StringBuffer, position: FieldPosition): StringBuffer;

  abstract parseObject$at(text: string, position: ParsePosition): unknown;

  /** @throws ParseException */
  parseObject(text: string): unknown {
    const position = new ParsePosition(0);
    const value = this.parseObject$at(text, position);
    if (position.getIndex() === 0)
      throw new ParseException("Format.parseObject(String) failed", position.getErrorIndex());
    return value;
  }

  clone(): unknown {
    return intrinsic<unknown>("cloneObject", this);
  }
}
export interface Format extends Serializable, Cloneable {}
