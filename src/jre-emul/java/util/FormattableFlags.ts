/** The flags that a `Formattable` is given. */
export class FormattableFlags {
  static readonly LEFT_JUSTIFY: int = 1;
  static readonly UPPERCASE: int = 2;
  static readonly ALTERNATE: int = 4;

  private constructor() {}
}
