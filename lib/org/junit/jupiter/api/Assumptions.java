package org.junit.jupiter.api;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.junit.jupiter.api.function.Executable;

/** Skips the test when a condition does not hold. */
public class Assumptions {
  private Assumptions() {}

  public static void assumeTrue(boolean condition) {
    assumeTrue(condition, "an assumption does not hold");
  }

  public static void assumeTrue(boolean condition, String message) {
    assumeTrue(condition, () -> message);
  }

  public static void assumeTrue(boolean condition, Supplier<String> message) {
    if (!condition) {
      abort(message.get());
    }
  }

  public static void assumeTrue(BooleanSupplier condition) {
    assumeTrue(condition.getAsBoolean());
  }

  public static void assumeTrue(BooleanSupplier condition, String message) {
    assumeTrue(condition.getAsBoolean(), message);
  }

  public static void assumeTrue(BooleanSupplier condition, Supplier<String> message) {
    assumeTrue(condition.getAsBoolean(), message);
  }

  public static void assumeFalse(boolean condition) {
    assumeTrue(!condition);
  }

  public static void assumeFalse(boolean condition, String message) {
    assumeTrue(!condition, message);
  }

  public static void assumeFalse(boolean condition, Supplier<String> message) {
    assumeTrue(!condition, message);
  }

  public static void assumeFalse(BooleanSupplier condition) {
    assumeFalse(condition.getAsBoolean());
  }

  public static void assumeFalse(BooleanSupplier condition, String message) {
    assumeFalse(condition.getAsBoolean(), message);
  }

  public static void assumeFalse(BooleanSupplier condition, Supplier<String> message) {
    assumeFalse(condition.getAsBoolean(), message);
  }

  public static <V> V abort() {
    return abort("the test was aborted");
  }

  public static <V> V abort(Supplier<String> message) {
    return abort(message.get());
  }

  public static <V> V abort(String message) {
    throw new org.opentest4j.TestAbortedException(message);
  }

  /** Runs the code only if the condition holds. The test goes on either way. */
  public static void assumingThat(boolean condition, Executable code) {
    if (condition) {
      Assertions.passingOn(code);
    }
  }

  public static void assumingThat(BooleanSupplier condition, Executable code) {
    assumingThat(condition.getAsBoolean(), code);
  }
}
