package com.google.gwt.junit.client.impl;

import java.lang.reflect.Array;
import java.util.Iterator;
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

  /** The difference is rounded to a {@code float} too. */
  public static boolean areClose(float one, float other, float delta) {
    return Float.compare(one, other) == 0 || Math.abs(one - other) <= delta;
  }

  /** Of arrays of any type and depth. A negative delta asks for equal elements. */
  public static String ofArrays(Object expected, Object actual, double delta, String index) {
    return ofArrays(expected, actual, delta, false, index);
  }

  /** For JUnit 5, to which an {@code int[]} inside an array is not like an {@code Integer[]}. */
  public static String ofTypedArrays(Object expected, Object actual, double delta) {
    return ofArrays(expected, actual, delta, true, "");
  }

  private static String ofArrays(Object expected, Object actual, double delta, boolean isTyped, String index) {
    String place = index.isEmpty() ? "" : "at index " + index + ", ";
    boolean areArrays = expected != null && actual != null && expected.getClass().isArray() && actual.getClass().isArray();
    if (!areArrays || (isTyped && !areAlike(expected, actual))) {
      boolean isClose =
          (expected instanceof Double one && actual instanceof Double other && areClose(one, other, delta))
              || (expected instanceof Float left && actual instanceof Float right && areClose(left, right, (float) delta));
      return isClose || Objects.equals(expected, actual) ? null : place + between(expected, actual);
    }
    int length = Array.getLength(expected);
    if (length != Array.getLength(actual)) {
      return place + "the lengths differ, " + between(length, Array.getLength(actual));
    }
    String found = null;
    for (int i = 0; i < length && found == null; i++) {
      found = ofArrays(Array.get(expected, i), Array.get(actual, i), delta, isTyped, index + "[" + i + "]");
    }
    return found;
  }

  private static boolean areAlike(Object one, Object other) {
    return one.getClass() == other.getClass() || (one instanceof Object[] && other instanceof Object[]);
  }

  /** Elements that are not equal may still be iterables with equal elements. */
  public static String ofIterables(Iterable<?> expected, Iterable<?> actual, String index) {
    String place = index.isEmpty() ? "" : "at index " + index + ", ";
    if (expected == null || actual == null) {
      return expected == actual ? null : place + between(expected, actual);
    }
    Iterator<?> wanted = expected.iterator();
    Iterator<?> given = actual.iterator();
    for (int i = 0; wanted.hasNext() && given.hasNext(); i++) {
      Object one = wanted.next();
      Object other = given.next();
      String inner = index + "[" + i + "]";
      if (!Objects.equals(one, other)) {
        String found = one instanceof Iterable<?> ones && other instanceof Iterable<?> others
            ? ofIterables(ones, others, inner)
            : "at index " + inner + ", " + between(one, other);
        if (found != null) {
          return found;
        }
      }
    }
    return wanted.hasNext() || given.hasNext() ? place + "the lengths differ, " + between(expected, actual) : null;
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
