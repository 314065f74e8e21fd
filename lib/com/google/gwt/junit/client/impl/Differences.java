package com.google.gwt.junit.client.impl;

import java.util.Objects;

/** The words of failed assertions. A method that compares gives null when there is no difference. */
public final class Differences {
  private Differences() {}

  /** Values that print alike are told apart by their classes. */
  public static String between(Object expected, Object actual) {
    boolean lookAlike = String.valueOf(expected).equals(String.valueOf(actual));
    return "expected: " + show(expected, lookAlike) + " but was: " + show(actual, lookAlike);
  }

  private static String show(Object value, boolean withClass) {
    return (withClass && value != null ? value.getClass().getName() : "") + "<" + value + ">";
  }

  public static String ofObjects(Object expected, Object actual) {
    return Objects.equals(expected, actual) ? null : between(expected, actual);
  }

  public static boolean areClose(double one, double other, double delta) {
    return Double.compare(one, other) == 0 || Math.abs(one - other) <= delta;
  }

  /** Of arrays of any type and depth. A negative delta asks for equal elements. */
  public static String ofArrays(Object expected, Object actual, double delta, String index) {
    String place = index.isEmpty() ? "" : "at index " + index + ", ";
    if (expected == null || actual == null || !expected.getClass().isArray() || !actual.getClass().isArray()) {
      boolean isClose =
          delta >= 0
              && expected instanceof Number one
              && actual instanceof Number other
              && areClose(one.doubleValue(), other.doubleValue(), delta);
      return isClose || Objects.equals(expected, actual) ? null : place + between(expected, actual);
    }
    int length = java.lang.reflect.Array.getLength(expected);
    if (length != java.lang.reflect.Array.getLength(actual)) {
      return place + "the lengths differ, " + between(length, java.lang.reflect.Array.getLength(actual));
    }
    String found = null;
    for (int i = 0; i < length && found == null; i++) {
      Object element = java.lang.reflect.Array.get(expected, i);
      found = ofArrays(element, java.lang.reflect.Array.get(actual, i), delta, index + "[" + i + "]");
    }
    return found;
  }

  /** What the step throws, or null. */
  public static Throwable thrownBy(Step step) {
    try {
      step.run();
      return null;
    } catch (Throwable thrown) {
      return thrown;
    }
  }

  public static String ofThrown(Class<?> expected, Throwable thrown) {
    String actual = thrown == null ? "nothing" : thrown.getClass().getName();
    return expected.isInstance(thrown) ? null : "expected " + expected.getName() + " to be thrown, but " + actual + " was";
  }

  public static String join(String message, String separator, String difference) {
    return message == null || message.isEmpty() ? difference : message + separator + difference;
  }
}
