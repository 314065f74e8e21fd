package com.google.gwt.i18n.client;

import com.google.gwt.core.client.GWT;
import com.google.gwt.i18n.client.constants.CurrencyCodeMapConstants;
import com.google.gwt.i18n.client.constants.NumberConstants;

/** Writes and reads numbers for the locale, by patterns such as {@code #,##0.00}. A half is rounded away from zero. */
public class NumberFormat {
  private static final NumberConstants SYMBOLS = GWT.create(NumberConstants.class);
  private static final CurrencyCodeMapConstants CURRENCIES = GWT.create(CurrencyCodeMapConstants.class);
  private static final NumberFormat[] STANDARD = new NumberFormat[4];

  private final NumberConstants symbols;
  private final String source;
  private final NumberPattern pattern;

  protected NumberFormat(String pattern, String currencyCode) {
    this(SYMBOLS, CURRENCIES, pattern, currencyCode);
  }

  protected NumberFormat(
      NumberConstants symbols, CurrencyCodeMapConstants currencies, String pattern, String currencyCode) {
    String symbol = currencies.currencyMap().get(currencyCode);
    this.symbols = symbols;
    this.source = pattern;
    this.pattern = new NumberPattern(pattern, symbols, currencyCode, symbol == null ? currencyCode : symbol);
  }

  public static NumberFormat getFormat(String pattern) {
    return getFormat(pattern, SYMBOLS.defCurrencyCode());
  }

  public static NumberFormat getFormat(String pattern, String currencyCode) {
    return new NumberFormat(pattern, currencyCode);
  }

  public static NumberFormat getDecimalFormat() {
    return standard(0, SYMBOLS.decimalPattern());
  }

  public static NumberFormat getPercentFormat() {
    return standard(1, SYMBOLS.percentPattern());
  }

  public static NumberFormat getScientificFormat() {
    return standard(2, SYMBOLS.scientificPattern());
  }

  public static NumberFormat getCurrencyFormat() {
    return standard(3, SYMBOLS.currencyPattern());
  }

  public static NumberFormat getCurrencyFormat(String currencyCode) {
    return getFormat(SYMBOLS.currencyPattern(), currencyCode);
  }

  private static NumberFormat standard(int index, String pattern) {
    if (STANDARD[index] == null) {
      STANDARD[index] = getFormat(pattern);
    }
    return STANDARD[index];
  }

  public String getPattern() {
    return source;
  }

  public String format(double number) {
    if (Double.isNaN(number)) {
      return symbols.notANumber();
    }
    boolean isFinite = !Double.isInfinite(number);
    return withAffixes(number < 0, isFinite ? write(new Decimal(Decimal.toText(Math.abs(number)))) : symbols.infinity());
  }

  /** Keeps every digit of a number that a {@code double} cannot hold. */
  public String format(long number) {
    if (number > -(1L << 53) && number < 1L << 53) {
      return format((double) number);
    }
    return withAffixes(number < 0, write(new Decimal(Long.toString(number).substring(number < 0 ? 1 : 0))));
  }

  private String withAffixes(boolean isNegative, String number) {
    return isNegative
        ? pattern.negativePrefix + number + pattern.negativeSuffix
        : pattern.positivePrefix + number + pattern.positiveSuffix;
  }

  private String write(Decimal number) {
    number.point += pattern.scale;
    if (pattern.minExponentDigits == 0) {
      number.round(pattern.maxFractionDigits);
      return writePlain(number, pattern.minIntegerDigits);
    }
    int exponent = normalize(number);
    number.round(pattern.maxFractionDigits);
    // Rounding may have carried into a further digit.
    exponent += normalize(number);
    String digits = "";
    for (int rest = Math.abs(exponent); rest > 0 || digits.length() < pattern.minExponentDigits; rest /= 10) {
      digits = digit(rest % 10) + digits;
    }
    String sign = exponent < 0 ? symbols.minusSign() : "";
    return writePlain(number, pattern.minIntegerDigits) + symbols.exponentialSymbol() + sign + digits;
  }

  /** Moves the point to where scientific notation has it, and gives the exponent. */
  private int normalize(Decimal number) {
    if (number.isZero()) {
      return 0;
    }
    int step = pattern.maxIntegerDigits;
    boolean isEngineering = step > 1 && step > pattern.minIntegerDigits;
    int exponent = isEngineering ? Math.floorDiv(number.point - 1, step) * step : number.point - step;
    number.point -= exponent;
    return exponent;
  }

  private String writePlain(Decimal number, int minIntegerDigits) {
    int fractionDigits = pattern.maxFractionDigits;
    while (fractionDigits > pattern.minFractionDigits && number.digitAt(-fractionDigits) == 0) {
      fractionDigits--;
    }
    int integerDigits = Math.max(number.isZero() ? 0 : number.point, Math.max(minIntegerDigits, 1 - fractionDigits));
    String text = "";
    for (int power = integerDigits - 1; power >= 0; power--) {
      text += digit(number.digitAt(power));
      int beyondFirst = power - pattern.firstGroup;
      if (pattern.firstGroup > 0 && beyondFirst >= 0 && beyondFirst % pattern.laterGroups == 0) {
        text += groupingSeparator();
      }
    }
    if (fractionDigits > 0 || pattern.alwaysShowsPoint) {
      text += decimalSeparator();
    }
    for (int place = 1; place <= fractionDigits; place++) {
      text += digit(number.digitAt(-place));
    }
    return text;
  }

  private char digit(int value) {
    return (char) (symbols.zeroDigit().charAt(0) + value);
  }

  private String decimalSeparator() {
    return pattern.isMonetary ? symbols.monetarySeparator() : symbols.decimalSeparator();
  }

  private String groupingSeparator() {
    return pattern.isMonetary ? symbols.monetaryGroupingSeparator() : symbols.groupingSeparator();
  }

  /** Throws {@code NumberFormatException} unless the whole text is a number in this format. */
  public double parse(String text) {
    int[] position = {0};
    double number = parse(text, position);
    if (position[0] != text.length()) {
      throw new NumberFormatException(text);
    }
    return number;
  }

  /** Reads a number that begins at {@code position[0]}, and moves that past it. */
  public double parse(String text, int[] position) {
    // People type an ordinary space where a locale has a special one.
    String plain = withPlainSpaces(text);
    if (plain.startsWith(withPlainSpaces(symbols.notANumber()), position[0])) {
      position[0] += symbols.notANumber().length();
      return Double.NaN;
    }
    int[] positive = {position[0]};
    int[] negative = {position[0]};
    double asPositive = read(plain, positive, pattern.positivePrefix, pattern.positiveSuffix);
    double asNegative = read(plain, negative, pattern.negativePrefix, pattern.negativeSuffix);
    boolean isNegative = !Double.isNaN(asNegative) && (Double.isNaN(asPositive) || negative[0] > positive[0]);
    if (!isNegative && Double.isNaN(asPositive)) {
      throw new NumberFormatException(text);
    }
    position[0] = isNegative ? negative[0] : positive[0];
    return isNegative ? -asNegative : asPositive;
  }

  static String withPlainSpaces(String text) {
    return text.replace('\u00a0', ' ').replace('\u202f', ' ');
  }

  private static boolean skip(String text, int[] position, String wanted) {
    if (!text.startsWith(withPlainSpaces(wanted), position[0])) {
      return false;
    }
    position[0] += wanted.length();
    return true;
  }

  /** NaN when the text is no number between these affixes. */
  private double read(String text, int[] position, String prefix, String suffix) {
    if (!skip(text, position, prefix)) {
      return Double.NaN;
    }
    int divisor = readScale(text, position, 1);
    boolean isInfinite = skip(text, position, symbols.infinity());
    double number = isInfinite ? Double.POSITIVE_INFINITY : readNumber(text, position);
    if (pattern.scale == 0) {
      divisor = readScale(text, position, divisor);
    } else {
      divisor = pattern.scale == 2 ? 100 : 1000;
    }
    return skip(text, position, suffix) ? number / divisor : Double.NaN;
  }

  /** A percent or per mille sign counts even where the pattern has none. */
  private int readScale(String text, int[] position, int otherwise) {
    if (skip(text, position, symbols.percent())) {
      return 100;
    }
    return skip(text, position, symbols.perMill()) ? 1000 : otherwise;
  }

  private double readNumber(String text, int[] position) {
    String sign = readSign(text, position);
    String digits = readDigits(text, position);
    int[] ahead = {position[0]};
    while (!digits.isEmpty() && skip(text, ahead, groupingSeparator())) {
      String group = readDigits(text, ahead);
      if (group.isEmpty()) {
        break;
      }
      digits += group;
      position[0] = ahead[0];
    }
    String fraction = skip(text, position, decimalSeparator()) ? readDigits(text, position) : "";
    if (digits.isEmpty() && fraction.isEmpty()) {
      return Double.NaN;
    }
    String number = sign + digits + "." + fraction;
    ahead[0] = position[0];
    if (skip(text, ahead, symbols.exponentialSymbol())) {
      String exponentSign = readSign(text, ahead);
      String exponent = readDigits(text, ahead);
      if (!exponent.isEmpty()) {
        number += "e" + exponentSign + exponent;
        position[0] = ahead[0];
      }
    }
    return Decimal.toNumber(number);
  }

  private String readSign(String text, int[] position) {
    if (skip(text, position, symbols.minusSign()) || skip(text, position, "-")) {
      return "-";
    }
    return skip(text, position, symbols.plusSign()) ? "+" : "";
  }

  /** In the locale's digits or in ASCII; the result is in ASCII. */
  private String readDigits(String text, int[] position) {
    String digits = "";
    for (; position[0] < text.length(); position[0]++) {
      char next = text.charAt(position[0]);
      int value = next - (next <= '9' ? '0' : digit(0));
      if (value < 0 || value > 9) {
        break;
      }
      digits += value;
    }
    return digits;
  }
}
