package junit.framework;

import com.google.gwt.junit.client.impl.Differences;
import java.util.Objects;

/** The assertions of JUnit 3. A message, if there is one, comes first. */
public class Assert {
  protected Assert() {}

  public static void fail() {
    fail(null);
  }

  public static void fail(String message) {
    throw message == null ? new AssertionFailedError() : new AssertionFailedError(message);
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

  public static void assertEquals(boolean expected, boolean actual) {
    assertEquals(null, expected, actual);
  }

  public static void assertEquals(String message, boolean expected, boolean actual) {
    check(message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(byte expected, byte actual) {
    assertEquals(null, expected, actual);
  }

  public static void assertEquals(String message, byte expected, byte actual) {
    check(message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(char expected, char actual) {
    assertEquals(null, expected, actual);
  }

  public static void assertEquals(String message, char expected, char actual) {
    check(message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(short expected, short actual) {
    assertEquals(null, expected, actual);
  }

  public static void assertEquals(String message, short expected, short actual) {
    check(message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(int expected, int actual) {
    assertEquals(null, expected, actual);
  }

  public static void assertEquals(String message, int expected, int actual) {
    check(message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(long expected, long actual) {
    assertEquals(null, expected, actual);
  }

  public static void assertEquals(String message, long expected, long actual) {
    check(message, Differences.ofObjects(expected, actual));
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

  public static void assertEquals(String expected, String actual) {
    assertEquals(null, expected, actual);
  }

  public static void assertEquals(String message, String expected, String actual) {
    if (!Objects.equals(expected, actual)) {
      throw new ComparisonFailure(message, expected, actual);
    }
  }

  public static void failSame(String message) {
    check(message, "expected: not the same");
  }

  public static void failNotSame(String message, Object expected, Object actual) {
    check(message, "not the same, " + Differences.between(expected, actual));
  }

  public static void failNotEquals(String message, Object expected, Object actual) {
    check(message, Differences.between(expected, actual));
  }

  private static void check(String message, String difference) {
    if (difference != null) {
      fail(Differences.join(message, " ", difference));
    }
  }
}
