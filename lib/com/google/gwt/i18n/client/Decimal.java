package com.google.gwt.i18n.client;

/** A number that is not negative, as decimal digits and the place of the point among them. */
final class Decimal {
  /** With no leading zero; empty for zero. */
  private String digits;
  /** How many digits stand before the point. It may be negative, or more than there are. */
  int point;

  /** The text is what JavaScript makes of a number: digits, perhaps with a point and an exponent. */
  Decimal(String text) {
    int marker = text.indexOf('e');
    String mantissa = marker < 0 ? text : text.substring(0, marker);
    int dot = mantissa.indexOf('.');
    digits = dot < 0 ? mantissa : mantissa.substring(0, dot) + mantissa.substring(dot + 1);
    point = (dot < 0 ? mantissa.length() : dot) + (marker < 0 ? 0 : (int) toNumber(text.substring(marker + 1)));
    while (digits.startsWith("0")) {
      digits = digits.substring(1);
      point--;
    }
  }

  static native String toText(double value) /*-{
    return String(value);
  }-*/;

  static native double toNumber(String text) /*-{
    return Number(text);
  }-*/;

  boolean isZero() {
    return digits.isEmpty();
  }

  /** The digit for the given power of ten. */
  int digitAt(int power) {
    int index = point - 1 - power;
    return index >= 0 && index < digits.length() ? digits.charAt(index) - '0' : 0;
  }

  /** Keeps that many digits after the point. A half goes up. */
  void round(int fractionDigits) {
    int kept = point + fractionDigits;
    if (digitAt(-fractionDigits - 1) < 5) {
      digits = digits.substring(0, Math.max(0, Math.min(kept, digits.length())));
      return;
    }
    while (kept > 0 && digits.charAt(kept - 1) == '9') {
      kept--;
    }
    if (kept == 0) {
      digits = "1";
      point++;
    } else {
      digits = digits.substring(0, kept - 1) + (char) (digits.charAt(kept - 1) + 1);
    }
  }
}
