package com.google.gwt.lang;

/** What libraries call from JSNI for a {@code long}, which is a number or a BigInt there. */
public final class LongLib {
  private LongLib() {}

  public static long fromDouble(double value) {
    return (long) value;
  }

  public static long fromInt(int value) {
    return value;
  }

  public static double toDouble(long value) {
    return value;
  }

  public static int toInt(long value) {
    return (int) value;
  }

  public static String toString(long value) {
    return Long.toString(value);
  }

  public static boolean isSafeIntegerRange(double value) {
    return Math.abs(value) < 0x1p53;
  }
}
