package org.junit.jupiter.api;

/** Skips the test when a condition does not hold. */
public class Assumptions {
  private Assumptions() {}

  public static void assumeTrue(boolean condition) {
    assumeTrue(condition, "an assumption does not hold");
  }

  public static void assumeTrue(boolean condition, String message) {
    if (!condition) {
      throw new org.opentest4j.TestAbortedException(message);
    }
  }

  public static void assumeFalse(boolean condition) {
    assumeTrue(!condition);
  }

  public static void assumeFalse(boolean condition, String message) {
    assumeTrue(!condition, message);
  }
}
