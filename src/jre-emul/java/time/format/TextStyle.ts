import { Enum } from "../../lang/Enum.ts";

/**
 * The length of a name, and whether it stands outside a date.
 * @enum
 */
export class TextStyle extends Enum<TextStyle> {
  static readonly FULL = new TextStyle();
  static readonly FULL_STANDALONE = new TextStyle();
  static readonly SHORT = new TextStyle();
  static readonly SHORT_STANDALONE = new TextStyle();
  static readonly NARROW = new TextStyle();
  static readonly NARROW_STANDALONE = new TextStyle();
  declare static values: () => TextStyle[];

  isStandalone(): boolean {
    return this.ordinal() % 2 === 1;
  }

  asStandalone(): TextStyle {
    return TextStyle.values()[this.ordinal() | 1];
  }

  asNormal(): TextStyle {
    return TextStyle.values()[this.ordinal() & ~1];
  }

  /** As `Intl` calls it. */
  _width(): string {
    return this.ordinal() < 2 ? "long" : this.ordinal() < 4 ? "short" : "narrow";
  }
}
