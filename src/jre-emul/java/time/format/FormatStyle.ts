import { Enum } from "../../lang/Enum.ts";

/**
 * How much a localized date or time says.
 * @enum
 */
export class FormatStyle extends Enum<FormatStyle> {
  static readonly FULL = new FormatStyle();
  static readonly LONG = new FormatStyle();
  static readonly MEDIUM = new FormatStyle();
  static readonly SHORT = new FormatStyle();
}
