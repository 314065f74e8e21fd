package org.junit;

import java.util.Arrays;
import org.hamcrest.Matcher;

/** Skips the test when a condition does not hold. */
public class Assume {
  private Assume() {}

  public static void assumeTrue(boolean condition) {
    assumeTrue("an assumption does not hold", condition);
  }

  public static void assumeTrue(String message, boolean condition) {
    if (!condition) {
      throw new AssumptionViolatedException(message);
    }
  }

  public static void assumeFalse(boolean condition) {
    assumeTrue(!condition);
  }

  public static void assumeFalse(String message, boolean condition) {
    assumeTrue(message, !condition);
  }

  public static void assumeNotNull(Object... values) {
    assumeTrue(values != null && !Arrays.asList(values).contains(null));
  }

  public static <T> void assumeThat(T actual, Matcher<T> matcher) {
    assumeThat("an assumption does not hold for " + actual, actual, matcher);
  }

  public static <T> void assumeThat(String message, T actual, Matcher<T> matcher) {
    assumeTrue(message, matcher.matches(actual));
  }

  public static void assumeNoException(Throwable thrown) {
    assumeNoException("an exception was thrown: " + thrown, thrown);
  }

  public static void assumeNoException(String message, Throwable thrown) {
    assumeTrue(message, thrown == null);
  }
}
