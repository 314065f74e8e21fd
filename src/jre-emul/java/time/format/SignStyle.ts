import { Enum } from "../../lang/Enum.ts";

/**
 * When a number has a sign.
 * @enum
 */
export class SignStyle extends Enum<SignStyle> {
  static readonly NORMAL = new SignStyle();
  static readonly ALWAYS = new SignStyle();
  static readonly NEVER = new SignStyle();
  static readonly NOT_NEGATIVE = new SignStyle();
  static readonly EXCEEDS_PAD = new SignStyle();
}
