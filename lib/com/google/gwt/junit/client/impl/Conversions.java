package com.google.gwt.junit.client.impl;

import java.util.List;

/** Makes primitives of the arguments of a parameterized test. Each is named by its box. */
public final class Conversions {
  private static final List<Class<?>> WIDTHS =
      List.of(Byte.class, Short.class, Integer.class, Long.class, Float.class, Double.class);

  private Conversions() {}

  /** The value as it is, where Java would not widen it. */
  static Object widen(Object value, Class<?> box) {
    Object number = value instanceof Character letter && box != Character.class ? (Object) (int) letter : value;
    int from = number == null ? -1 : WIDTHS.indexOf(number.getClass());
    int to = WIDTHS.indexOf(box);
    if (from < 0 || to < from) {
      return value;
    }
    Number given = (Number) number;
    return new Object[] {given, given.shortValue(), given.intValue(), given.longValue(), given.floatValue(), given.doubleValue()}[to];
  }

  public static Object parse(String text, Class<?> box) {
    if (box == Character.class && text.length() == 1) {
      return text.charAt(0);
    }
    if (box == Boolean.class && (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false"))) {
      return Boolean.valueOf(text);
    }
    String digits = text.replace("_", "");
    return switch (WIDTHS.indexOf(box)) {
      case 0 -> (Object) Byte.decode(digits);
      case 1 -> (Object) Short.decode(digits);
      case 2 -> (Object) Integer.decode(digits);
      case 3 -> (Object) Long.decode(digits);
      case 4 -> (Object) Float.valueOf(digits);
      case 5 -> (Object) Double.valueOf(digits);
      default -> throw new IllegalArgumentException("\"" + text + "\" is no " + box.getSimpleName());
    };
  }
}
