import { Enum } from "../../lang/Enum.ts";

/**
 * How strictly parsed fields are combined.
 * @enum
 */
export class ResolverStyle extends Enum<ResolverStyle> {
  static readonly STRICT = new ResolverStyle();
  static readonly SMART = new ResolverStyle();
  static readonly LENIENT = new ResolverStyle();
}
