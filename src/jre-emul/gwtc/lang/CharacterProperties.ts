import { Character } from "../../java/lang/Character.ts";
import { Integer } from "../../java/lang/Integer.ts";
import { UnsupportedOperationException } from "../../java/lang/UnsupportedOperationException.ts";

/** The Unicode properties that `Character` offers, as the engine's version of Unicode has them. */
export class CharacterProperties {
  static readonly UNASSIGNED: byte = 0;
  static readonly UPPERCASE_LETTER: byte = 1;
  static readonly LOWERCASE_LETTER: byte = 2;
  static readonly TITLECASE_LETTER: byte = 3;
  static readonly MODIFIER_LETTER: byte = 4;
  static readonly OTHER_LETTER: byte = 5;
  static readonly NON_SPACING_MARK: byte = 6;
  static readonly ENCLOSING_MARK: byte = 7;
  static readonly COMBINING_SPACING_MARK: byte = 8;
  static readonly DECIMAL_DIGIT_NUMBER: byte = 9;
  static readonly LETTER_NUMBER: byte = 10;
  static readonly OTHER_NUMBER: byte = 11;
  static readonly SPACE_SEPARATOR: byte = 12;
  static readonly LINE_SEPARATOR: byte = 13;
  static readonly PARAGRAPH_SEPARATOR: byte = 14;
  static readonly CONTROL: byte = 15;
  static readonly FORMAT: byte = 16;
  static readonly PRIVATE_USE: byte = 18;
  static readonly SURROGATE: byte = 19;
  static readonly DASH_PUNCTUATION: byte = 20;
  static readonly START_PUNCTUATION: byte = 21;
  static readonly END_PUNCTUATION: byte = 22;
  static readonly CONNECTOR_PUNCTUATION: byte = 23;
  static readonly OTHER_PUNCTUATION: byte = 24;
  static readonly MATH_SYMBOL: byte = 25;
  static readonly CURRENCY_SYMBOL: byte = 26;
  static readonly MODIFIER_SYMBOL: byte = 27;
  static readonly OTHER_SYMBOL: byte = 28;
  static readonly INITIAL_QUOTE_PUNCTUATION: byte = 29;
  static readonly FINAL_QUOTE_PUNCTUATION: byte = 30;

  static isLetter(c: char | int): boolean {
    return c < 128 ? (c | 32) >= char("a") && (c | 32) <= char("z") : has(c, pure<unknown>`/\p{L}/u`);
  }

  static isDigit(c: char | int): boolean {
    return c < 128 ? c >= char("0") && c <= char("9") : has(c, pure<unknown>`/\p{Nd}/u`);
  }

  static isLowerCase(c: char | int): boolean {
    return c < 128 ? c >= char("a") && c <= char("z") : has(c, pure<unknown>`/\p{Lowercase}/u`);
  }

  static isUpperCase(c: char | int): boolean {
    return c < 128 ? c >= char("A") && c <= char("Z") : has(c, pure<unknown>`/\p{Uppercase}/u`);
  }

  static isWhitespace(c: char | int): boolean {
    return c < 128
      ? (c >= 9 && c <= 13) || (c >= 28 && c <= 32)
      : has(c, pure<unknown>`/(?![\xa0\u2007\u202f])\p{Z}/u`);
  }

  static isTitleCase(c: char | int): boolean {
    return has(c, pure<unknown>`/\p{Lt}/u`);
  }

  static isSpaceChar(c: char | int): boolean {
    return has(c, pure<unknown>`/\p{Z}/u`);
  }

  static isDefined(c: char | int): boolean {
    return has(c, pure<unknown>`/\P{Cn}/u`);
  }

  static isJavaIdentifierStart(c: char | int): boolean {
    return has(c, pure<unknown>`/[\p{L}\p{Nl}\p{Sc}\p{Pc}]/u`);
  }

  static isJavaIdentifierPart(c: char | int): boolean {
    return has(c, pure<unknown>`/[\p{L}\p{Nl}\p{Sc}\p{Pc}\p{Nd}\p{Mc}\p{Mn}\p{Cf}\0-\x08\x0e-\x1b\x7f-\x9f]/u`);
  }

  static isUnicodeIdentifierStart(c: char | int): boolean {
    return has(c, pure<unknown>`/[\p{IDS}\u2e2f]/u`);
  }

  static isUnicodeIdentifierPart(c: char | int): boolean {
    return has(c, pure<unknown>`/[\p{IDC}\u2e2f\p{Cf}\0-\x08\x0e-\x1b\x7f-\x9f]/u`);
  }

  static isIdentifierIgnorable(c: char | int): boolean {
    return has(c, pure<unknown>`/[\p{Cf}\0-\x08\x0e-\x1b\x7f-\x9f]/u`);
  }

  static isMirrored(c: char | int): boolean {
    return has(c, pure<unknown>`/\p{Bidi_M}/u`);
  }

  static isAlphabetic(c: int): boolean {
    return has(c, pure<unknown>`/\p{Alpha}/u`);
  }

  static isIdeographic(c: int): boolean {
    return has(c, pure<unknown>`/\p{Ideo}/u`);
  }

  static isEmoji(c: int): boolean {
    return has(c, pure<unknown>`/\p{Emoji}/u`);
  }

  static isEmojiPresentation(c: int): boolean {
    return has(c, pure<unknown>`/\p{Emoji_Presentation}/u`);
  }

  static isEmojiModifier(c: int): boolean {
    return has(c, pure<unknown>`/\p{Emoji_Modifier}/u`);
  }

  static isEmojiModifierBase(c: int): boolean {
    return has(c, pure<unknown>`/\p{Emoji_Modifier_Base}/u`);
  }

  static isEmojiComponent(c: int): boolean {
    return has(c, pure<unknown>`/\p{Emoji_Component}/u`);
  }

  static isExtendedPictographic(c: int): boolean {
    return has(c, pure<unknown>`/\p{Extended_Pictographic}/u`);
  }

  static isLetterOrDigit(c: char | int): boolean {
    return Character.isLetter(c) || Character.isDigit(c);
  }

  static isISOControl(c: char | int): boolean {
    return (c >= 0 && c < 32) || (c >= 127 && c < 160);
  }

  static isSpace(c: char): boolean {
    return " \t\n\f\r".indexOf$char(c) >= 0;
  }

  static isJavaLetter(c: char): boolean {
    return Character.isJavaIdentifierStart(c);
  }

  static isJavaLetterOrDigit(c: char): boolean {
    return Character.isJavaIdentifierPart(c);
  }

  static getType(c: char | int): int {
    return Character.isValidCodePoint(c)
      ? reads<int>`${CATEGORIES}.findIndex((category) => category.test(${Character._text(c)}))`
      : 0;
  }

  static digit(c: char | int, radix: int): int {
    const value = digitValue(c);
    return value < radix && radix >= 2 && radix <= 36 ? value : -1;
  }

  static getNumericValue(c: char | int): int {
    const value = digitValue(c);
    if (value >= 0 || !has(c, pure<unknown>`/[\p{Nl}\p{No}]/u`)) return value;
    if (c >= 0x2160 && c <= 0x217f) return (c & 15) < 12 ? (c & 15) + 1 : ([50, 100, 500, 1000] as int[])[c & 3];
    // Superscripts, circled numbers and fractions decompose into their digits.
    const digits = pure<string>`${Character._text(c)}.normalize("NFKD").replace(/[().,]/g, "")`;
    if (pure<boolean>`/^\d+$/.test(${digits})`) return Integer.parseInt(digits);
    if (digits.indexOf("\u2044") >= 0) return c === 0x215f ? 1 : c === 0x2189 ? 0 : -2;
    throw new UnsupportedOperationException(`the numeric value of U+${Integer.toHexString(c)} is not known`);
  }

  static toUpperCase(c: char): char {
    return char(Character.toUpperCase$codePoint(c));
  }

  static toLowerCase(c: char): char {
    return char(Character.toLowerCase$codePoint(c));
  }

  static toTitleCase(c: char): char {
    return char(Character.toTitleCase$codePoint(c));
  }

  static toUpperCase$codePoint(c: int): int {
    if (c < 128 || c > 0x10ffff) return c >= char("a") && c <= char("z") ? c - 32 : c;
    const upper = Character._text(c).toUpperCase();
    if (upper.length() === Character.charCount(c)) return upper.codePointAt(0);
    // Of the letters that expand, only the Greek ones with a subscript iota have a capital of their own.
    if (c >= 0x1f80 && c <= 0x1faf) return c | 8;
    return c === 0x1fb3 || c === 0x1fc3 || c === 0x1ff3 ? c + 9 : c;
  }

  static toLowerCase$codePoint(c: int): int {
    if (c < 128 || c > 0x10ffff) return c >= char("A") && c <= char("Z") ? c + 32 : c;
    return Character._text(c).toLowerCase().codePointAt(0);
  }

  static toTitleCase$codePoint(c: int): int {
    if (c >= 0x1c4 && c <= 0x1cc) return c - ((c - 0x1c4) % 3) + 1;
    if (c >= 0x1f1 && c <= 0x1f3) return 0x1f2;
    // Georgian has capitals, but does not begin words with them.
    return c >= 0x10d0 && c <= 0x10ff ? c : Character.toUpperCase$codePoint(c);
  }

  static _fold(c: int): int {
    return Character.toLowerCase$codePoint(Character.toUpperCase$codePoint(c));
  }
}

/** In the order of the constants. No category has the number 17. */
const CATEGORIES: unknown = reads<unknown>`"Cn Lu Ll Lt Lm Lo Mn Me Mc Nd Nl No Zs Zl Zp Cc Cf Cn Co Cs Pd Ps Pe Pc Po Sm Sc Sk So Pi Pf".split(" ").map((name) => RegExp("\\p{" + name + "}", "u"))`;

function has(c: int, property: unknown): boolean {
  return Character.isValidCodePoint(c) && pure<boolean>`${property}.test(${Character._text(c)})`;
}

function digitValue(c: int): int {
  if (c >= char("0") && c <= char("9")) return c - char("0");
  const letter = (c >= 0xff21 && c <= 0xff5a ? c - 0xfee0 : c) | 32;
  if (letter >= char("a") && letter <= char("z")) return letter - char("a") + 10;
  // Each script has its ten digits in a row.
  let first = c + 1;
  while (Character.isDigit(first - 1)) first--;
  return (c - first) % 10;
}
