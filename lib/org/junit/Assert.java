package org.junit;

import com.google.gwt.junit.client.impl.Differences;
import java.util.Objects;
import org.hamcrest.Matcher;
import org.hamcrest.MatcherAssert;
import org.junit.function.ThrowingRunnable;

/** The assertions of JUnit 4. A message, if there is one, comes first. */
public class Assert {
  protected Assert() {}

  public static void fail() {
    fail(null);
  }

  public static void fail(String message) {
    throw new AssertionError(message, null);
  }

  public static void assertTrue(boolean condition) {
    assertTrue(null, condition);
  }

  public static void assertTrue(String message, boolean condition) {
    check(message, condition ? null : Differences.between(true, false));
  }

  public static void assertFalse(boolean condition) {
    assertFalse(null, condition);
  }

  public static void assertFalse(String message, boolean condition) {
    check(message, condition ? Differences.between(false, true) : null);
  }

  public static void assertNull(Object actual) {
    assertNull(null, actual);
  }

  public static void assertNull(String message, Object actual) {
    check(message, Differences.ofObjects(null, actual));
  }

  public static void assertNotNull(Object actual) {
    assertNotNull(null, actual);
  }

  public static void assertNotNull(String message, Object actual) {
    check(message, actual == null ? "expected: not <null>" : null);
  }

  public static void assertSame(Object expected, Object actual) {
    assertSame(null, expected, actual);
  }

  public static void assertSame(String message, Object expected, Object actual) {
    check(message, expected == actual ? null : "not the same, " + Differences.between(expected, actual));
  }

  public static void assertNotSame(Object unexpected, Object actual) {
    assertNotSame(null, unexpected, actual);
  }

  public static void assertNotSame(String message, Object unexpected, Object actual) {
    check(message, unexpected == actual ? "expected: not the same as <" + actual + ">" : null);
  }

  public static void assertEquals(Object expected, Object actual) {
    assertEquals(null, expected, actual);
  }

  public static void assertEquals(String message, Object expected, Object actual) {
    check(message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(long expected, long actual) {
    assertEquals(null, expected, actual);
  }

  public static void assertEquals(String message, long expected, long actual) {
    check(message, Differences.ofObjects(expected, actual));
  }

  /** It always fails, as in JUnit: give a delta. */
  @Deprecated
  public static void assertEquals(double expected, double actual) {
    assertEquals(null, expected, actual);
  }

  /** It always fails, as in JUnit: give a delta. */
  @Deprecated
  public static void assertEquals(String message, double expected, double actual) {
    check(message, "JUnit 4 compares floating-point numbers only with a delta, as a third number");
  }

  @Deprecated
  public static void assertEquals(Object[] expected, Object[] actual) {
    assertArrayEquals(expected, actual);
  }

  @Deprecated
  public static void assertEquals(String message, Object[] expected, Object[] actual) {
    assertArrayEquals(message, expected, actual);
  }

  public static void assertEquals(double expected, double actual, double delta) {
    assertEquals(null, expected, actual, delta);
  }

  public static void assertEquals(String message, double expected, double actual, double delta) {
    check(message, Differences.areClose(expected, actual, delta) ? null : Differences.between(expected, actual));
  }

  public static void assertEquals(float expected, float actual, float delta) {
    assertEquals(null, expected, actual, delta);
  }

  public static void assertEquals(String message, float expected, float actual, float delta) {
    check(message, Differences.areClose(expected, actual, delta) ? null : Differences.between(expected, actual));
  }

  public static void assertNotEquals(Object unexpected, Object actual) {
    assertNotEquals(null, unexpected, actual);
  }

  public static void assertNotEquals(String message, Object unexpected, Object actual) {
    check(message, Objects.equals(unexpected, actual) ? "expected: not <" + actual + ">" : null);
  }

  public static void assertNotEquals(long unexpected, long actual) {
    assertNotEquals(null, unexpected, actual);
  }

  public static void assertNotEquals(String message, long unexpected, long actual) {
    check(message, Objects.equals(unexpected, actual) ? "expected: not <" + actual + ">" : null);
  }

  public static void assertNotEquals(double unexpected, double actual, double delta) {
    assertNotEquals(null, unexpected, actual, delta);
  }

  public static void assertNotEquals(String message, double unexpected, double actual, double delta) {
    check(message, Differences.areClose(unexpected, actual, delta) ? "expected: not <" + actual + ">" : null);
  }

  public static void assertNotEquals(float unexpected, float actual, float delta) {
    assertNotEquals(null, unexpected, actual, delta);
  }

  public static void assertNotEquals(String message, float unexpected, float actual, float delta) {
    check(message, Differences.areClose(unexpected, actual, delta) ? "expected: not <" + actual + ">" : null);
  }

  public static void assertArrayEquals(Object[] expected, Object[] actual) {
    assertArrayEquals(null, expected, actual);
  }

  public static void assertArrayEquals(String message, Object[] expected, Object[] actual) {
    check(message, Differences.ofArrays(expected, actual, -1, ""));
  }

  public static void assertArrayEquals(boolean[] expected, boolean[] actual) {
    assertArrayEquals(null, expected, actual);
  }

  public static void assertArrayEquals(String message, boolean[] expected, boolean[] actual) {
    check(message, Differences.ofArrays(expected, actual, -1, ""));
  }

  public static void assertArrayEquals(byte[] expected, byte[] actual) {
    assertArrayEquals(null, expected, actual);
  }

  public static void assertArrayEquals(String message, byte[] expected, byte[] actual) {
    check(message, Differences.ofArrays(expected, actual, -1, ""));
  }

  public static void assertArrayEquals(char[] expected, char[] actual) {
    assertArrayEquals(null, expected, actual);
  }

  public static void assertArrayEquals(String message, char[] expected, char[] actual) {
    check(message, Differences.ofArrays(expected, actual, -1, ""));
  }

  public static void assertArrayEquals(short[] expected, short[] actual) {
    assertArrayEquals(null, expected, actual);
  }

  public static void assertArrayEquals(String message, short[] expected, short[] actual) {
    check(message, Differences.ofArrays(expected, actual, -1, ""));
  }

  public static void assertArrayEquals(int[] expected, int[] actual) {
    assertArrayEquals(null, expected, actual);
  }

  public static void assertArrayEquals(String message, int[] expected, int[] actual) {
    check(message, Differences.ofArrays(expected, actual, -1, ""));
  }

  public static void assertArrayEquals(long[] expected, long[] actual) {
    assertArrayEquals(null, expected, actual);
  }

  public static void assertArrayEquals(String message, long[] expected, long[] actual) {
    check(message, Differences.ofArrays(expected, actual, -1, ""));
  }

  public static void assertArrayEquals(double[] expected, double[] actual, double delta) {
    assertArrayEquals(null, expected, actual, delta);
  }

  public static void assertArrayEquals(String message, double[] expected, double[] actual, double delta) {
    check(message, Differences.ofArrays(expected, actual, delta, ""));
  }

  public static void assertArrayEquals(float[] expected, float[] actual, float delta) {
    assertArrayEquals(null, expected, actual, delta);
  }

  public static void assertArrayEquals(String message, float[] expected, float[] actual, float delta) {
    check(message, Differences.ofArrays(expected, actual, delta, ""));
  }

  public static <T extends Throwable> T assertThrows(Class<T> type, ThrowingRunnable code) {
    return assertThrows(null, type, code);
  }

  public static <T extends Throwable> T assertThrows(String message, Class<T> type, ThrowingRunnable code) {
    Throwable thrown = Differences.thrownBy(code::run);
    if (!type.isInstance(thrown)) {
      throw new AssertionError(Differences.join(message, ": ", Differences.ofThrown(type, thrown)), thrown);
    }
    return type.cast(thrown);
  }

  public static <T> void assertThat(T actual, Matcher<? super T> matcher) {
    assertThat("", actual, matcher);
  }

  public static <T> void assertThat(String reason, T actual, Matcher<? super T> matcher) {
    MatcherAssert.assertThat(reason, actual, matcher);
  }

  private static void check(String message, String difference) {
    if (difference != null) {
      fail(Differences.join(message, " ", difference));
    }
  }
}
