import { Formatter } from "./Formatter.ts";

/**
 * An object that writes itself for `%s`.
 * @interface
 */
export abstract class Formattable {
  abstract formatTo(formatter: Formatter, flags: int, width: int, precision: int): void;
}
