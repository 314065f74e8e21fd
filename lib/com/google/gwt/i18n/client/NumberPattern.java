package com.google.gwt.i18n.client;

import com.google.gwt.i18n.client.constants.NumberConstants;

/** A pattern of {@link NumberFormat}, taken apart. Its affixes hold the locale's symbols. */
final class NumberPattern {
  final String positivePrefix;
  final String positiveSuffix;
  final String negativePrefix;
  final String negativeSuffix;
  int minIntegerDigits;
  int maxIntegerDigits;
  int minFractionDigits;
  int maxFractionDigits;
  /** Zero unless the notation is scientific. */
  int minExponentDigits;
  /** The size of the group next to the point, and of the others; zero without grouping. */
  int firstGroup;
  int laterGroups;
  /** The power of ten by which a percent or per mille sign multiplies. */
  int scale;
  boolean alwaysShowsPoint;
  boolean isMonetary;

  private final String text;
  private final NumberConstants symbols;
  private final String currencyCode;
  private final String currencySymbol;
  private int at;

  NumberPattern(String text, NumberConstants symbols, String currencyCode, String currencySymbol) {
    this.text = text;
    this.symbols = symbols;
    this.currencyCode = currencyCode;
    this.currencySymbol = currencySymbol;
    positivePrefix = readAffix();
    readNumber();
    positiveSuffix = readAffix();
    if (accept(';')) {
      negativePrefix = readAffix();
      while (isAtNumber() || peek() == 'E') {
        at++;
      }
      negativeSuffix = readAffix();
    } else {
      negativePrefix = symbols.minusSign() + positivePrefix;
      negativeSuffix = positiveSuffix;
    }
    require(at == text.length());
  }

  private char peek() {
    return at < text.length() ? text.charAt(at) : 0;
  }

  private boolean accept(char wanted) {
    if (peek() != wanted) {
      return false;
    }
    at++;
    return true;
  }

  private int count(char wanted) {
    int start = at;
    while (peek() == wanted) {
      at++;
    }
    return at - start;
  }

  private boolean isAtNumber() {
    return "#0,.".indexOf(peek()) >= 0;
  }

  private void require(boolean condition) {
    if (!condition) {
      throw new IllegalArgumentException("Malformed pattern \"" + text + "\"");
    }
  }

  private String readAffix() {
    String affix = "";
    boolean quoted = false;
    while (at < text.length() && (quoted || !(isAtNumber() || peek() == ';'))) {
      char next = text.charAt(at++);
      if (next == '\'' && !accept('\'')) {
        quoted = !quoted;
      } else {
        affix += quoted ? String.valueOf(next) : symbolFor(next);
      }
    }
    return affix;
  }

  private String symbolFor(char special) {
    switch (special) {
      case '\u00a4':
        isMonetary = true;
        return accept('\u00a4') ? currencyCode : currencySymbol;
      case '%':
        require(scale != 3);
        scale = 2;
        return symbols.percent();
      case '\u2030':
        require(scale != 2);
        scale = 3;
        return symbols.perMill();
      case '-':
        return symbols.minusSign();
      default:
        return String.valueOf(special);
    }
  }

  private void readNumber() {
    int lastComma = -1;
    while (isAtNumber() && peek() != '.') {
      char next = text.charAt(at++);
      if (next == ',') {
        laterGroups = lastComma < 0 ? 0 : maxIntegerDigits - lastComma;
        lastComma = maxIntegerDigits;
        continue;
      }
      require(next == '0' || minIntegerDigits == 0);
      minIntegerDigits += next == '0' ? 1 : 0;
      maxIntegerDigits++;
    }
    if (lastComma >= 0) {
      firstGroup = maxIntegerDigits - lastComma;
      laterGroups = laterGroups > 0 ? laterGroups : firstGroup;
      require(firstGroup > 0);
    }
    if (accept('.')) {
      minFractionDigits = count('0');
      maxFractionDigits = minFractionDigits + count('#');
      alwaysShowsPoint = maxFractionDigits == 0;
      // Without any '0', "#.#" is read as "0.#", and ".#" as ".0".
      if (minIntegerDigits + minFractionDigits == 0) {
        minIntegerDigits = Math.min(maxIntegerDigits, 1);
        minFractionDigits = Math.min(maxFractionDigits, 1 - minIntegerDigits);
      }
    }
    require(!isAtNumber());
    if (accept('E')) {
      minExponentDigits = count('0');
      require(minExponentDigits > 0 && maxIntegerDigits + maxFractionDigits > 0);
    }
  }
}
