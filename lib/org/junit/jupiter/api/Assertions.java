package org.junit.jupiter.api;

import com.google.gwt.junit.client.impl.Differences;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.function.ThrowingSupplier;
import org.opentest4j.MultipleFailuresError;

/** The assertions of JUnit 5. A message, if there is one, comes last. */
public class Assertions {
  protected Assertions() {}

  public static <V> V fail() {
    return fail("");
  }

  public static <V> V fail(String message) {
    return fail(message, null);
  }

  public static <V> V fail(Supplier<String> message) {
    return fail(message.get());
  }

  public static <V> V fail(Throwable cause) {
    return fail("", cause);
  }

  public static <V> V fail(String message, Throwable cause) {
    throw new org.opentest4j.AssertionFailedError(message, cause);
  }

  public static void assertTrue(BooleanSupplier condition) {
    assertTrue(condition.getAsBoolean());
  }

  public static void assertTrue(BooleanSupplier condition, String message) {
    assertTrue(condition.getAsBoolean(), message);
  }

  public static void assertTrue(BooleanSupplier condition, Supplier<String> message) {
    assertTrue(condition.getAsBoolean(), message);
  }

  public static void assertTrue(boolean condition) {
    assertTrue(condition, "");
  }

  public static void assertTrue(boolean condition, String message) {
    check(() -> message, condition ? null : Differences.between(true, false));
  }

  public static void assertTrue(boolean condition, Supplier<String> message) {
    check(message, condition ? null : Differences.between(true, false));
  }

  public static void assertFalse(BooleanSupplier condition) {
    assertFalse(condition.getAsBoolean());
  }

  public static void assertFalse(BooleanSupplier condition, String message) {
    assertFalse(condition.getAsBoolean(), message);
  }

  public static void assertFalse(BooleanSupplier condition, Supplier<String> message) {
    assertFalse(condition.getAsBoolean(), message);
  }

  public static void assertFalse(boolean condition) {
    assertFalse(condition, "");
  }

  public static void assertFalse(boolean condition, String message) {
    check(() -> message, condition ? Differences.between(false, true) : null);
  }

  public static void assertFalse(boolean condition, Supplier<String> message) {
    check(message, condition ? Differences.between(false, true) : null);
  }

  public static void assertNull(Object actual) {
    assertNull(actual, "");
  }

  public static void assertNull(Object actual, String message) {
    check(() -> message, Differences.ofObjects(null, actual));
  }

  public static void assertNull(Object actual, Supplier<String> message) {
    check(message, Differences.ofObjects(null, actual));
  }

  public static void assertNotNull(Object actual) {
    assertNotNull(actual, "");
  }

  public static void assertNotNull(Object actual, String message) {
    check(() -> message, actual == null ? "expected: not <null>" : null);
  }

  public static void assertNotNull(Object actual, Supplier<String> message) {
    check(message, actual == null ? "expected: not <null>" : null);
  }

  public static void assertSame(Object expected, Object actual) {
    assertSame(expected, actual, "");
  }

  public static void assertSame(Object expected, Object actual, String message) {
    check(() -> message, expected == actual ? null : "not the same, " + Differences.between(expected, actual));
  }

  public static void assertSame(Object expected, Object actual, Supplier<String> message) {
    check(message, expected == actual ? null : "not the same, " + Differences.between(expected, actual));
  }

  public static void assertNotSame(Object unexpected, Object actual) {
    assertNotSame(unexpected, actual, "");
  }

  public static void assertNotSame(Object unexpected, Object actual, String message) {
    check(() -> message, unexpected == actual ? "expected: not the same as <" + actual + ">" : null);
  }

  public static void assertNotSame(Object unexpected, Object actual, Supplier<String> message) {
    check(message, unexpected == actual ? "expected: not the same as <" + actual + ">" : null);
  }

  public static void assertEquals(Object expected, Object actual) {
    assertEquals(expected, actual, "");
  }

  public static void assertEquals(Object expected, Object actual, String message) {
    check(() -> message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(Object expected, Object actual, Supplier<String> message) {
    check(message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(byte expected, byte actual) {
    assertEquals(expected, actual, "");
  }

  public static void assertEquals(byte expected, byte actual, String message) {
    check(() -> message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(byte expected, byte actual, Supplier<String> message) {
    check(message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(char expected, char actual) {
    assertEquals(expected, actual, "");
  }

  public static void assertEquals(char expected, char actual, String message) {
    check(() -> message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(char expected, char actual, Supplier<String> message) {
    check(message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(short expected, short actual) {
    assertEquals(expected, actual, "");
  }

  public static void assertEquals(short expected, short actual, String message) {
    check(() -> message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(short expected, short actual, Supplier<String> message) {
    check(message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(int expected, int actual) {
    assertEquals(expected, actual, "");
  }

  public static void assertEquals(int expected, int actual, String message) {
    check(() -> message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(int expected, int actual, Supplier<String> message) {
    check(message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(long expected, long actual) {
    assertEquals(expected, actual, "");
  }

  public static void assertEquals(long expected, long actual, String message) {
    check(() -> message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(long expected, long actual, Supplier<String> message) {
    check(message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(float expected, float actual) {
    assertEquals(expected, actual, "");
  }

  public static void assertEquals(float expected, float actual, String message) {
    check(() -> message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(float expected, float actual, Supplier<String> message) {
    check(message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(double expected, double actual) {
    assertEquals(expected, actual, "");
  }

  public static void assertEquals(double expected, double actual, String message) {
    check(() -> message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(double expected, double actual, Supplier<String> message) {
    check(message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(double expected, double actual, double delta) {
    assertEquals(expected, actual, delta, "");
  }

  public static void assertEquals(double expected, double actual, double delta, String message) {
    check(() -> message, Differences.areClose(expected, actual, valid(delta)) ? null : Differences.between(expected, actual));
  }

  public static void assertEquals(double expected, double actual, double delta, Supplier<String> message) {
    check(message, Differences.areClose(expected, actual, valid(delta)) ? null : Differences.between(expected, actual));
  }

  public static void assertEquals(float expected, float actual, float delta) {
    assertEquals(expected, actual, delta, "");
  }

  public static void assertEquals(float expected, float actual, float delta, String message) {
    check(() -> message, Differences.areClose(expected, actual, valid(delta)) ? null : Differences.between(expected, actual));
  }

  public static void assertEquals(float expected, float actual, float delta, Supplier<String> message) {
    check(message, Differences.areClose(expected, actual, valid(delta)) ? null : Differences.between(expected, actual));
  }

  public static void assertNotEquals(Object unexpected, Object actual) {
    assertNotEquals(unexpected, actual, "");
  }

  public static void assertNotEquals(Object unexpected, Object actual, String message) {
    check(() -> message, Objects.equals(unexpected, actual) ? "expected: not <" + actual + ">" : null);
  }

  public static void assertNotEquals(Object unexpected, Object actual, Supplier<String> message) {
    check(message, Objects.equals(unexpected, actual) ? "expected: not <" + actual + ">" : null);
  }

  public static void assertNotEquals(long unexpected, long actual) {
    assertNotEquals(unexpected, actual, "");
  }

  public static void assertNotEquals(long unexpected, long actual, String message) {
    check(() -> message, Objects.equals(unexpected, actual) ? "expected: not <" + actual + ">" : null);
  }

  public static void assertNotEquals(long unexpected, long actual, Supplier<String> message) {
    check(message, Objects.equals(unexpected, actual) ? "expected: not <" + actual + ">" : null);
  }

  public static void assertNotEquals(double unexpected, double actual, double delta) {
    assertNotEquals(unexpected, actual, delta, "");
  }

  public static void assertNotEquals(double unexpected, double actual, double delta, String message) {
    check(() -> message, Differences.areClose(unexpected, actual, valid(delta)) ? "expected: not <" + actual + ">" : null);
  }

  public static void assertNotEquals(double unexpected, double actual, double delta, Supplier<String> message) {
    check(message, Differences.areClose(unexpected, actual, valid(delta)) ? "expected: not <" + actual + ">" : null);
  }

  public static void assertNotEquals(float unexpected, float actual, float delta) {
    assertNotEquals(unexpected, actual, delta, "");
  }

  public static void assertNotEquals(float unexpected, float actual, float delta, String message) {
    check(() -> message, Differences.areClose(unexpected, actual, valid(delta)) ? "expected: not <" + actual + ">" : null);
  }

  public static void assertNotEquals(float unexpected, float actual, float delta, Supplier<String> message) {
    check(message, Differences.areClose(unexpected, actual, valid(delta)) ? "expected: not <" + actual + ">" : null);
  }

  public static void assertArrayEquals(Object[] expected, Object[] actual) {
    assertArrayEquals(expected, actual, "");
  }

  public static void assertArrayEquals(Object[] expected, Object[] actual, String message) {
    check(() -> message, Differences.ofTypedArrays(expected, actual, -1));
  }

  public static void assertArrayEquals(Object[] expected, Object[] actual, Supplier<String> message) {
    check(message, Differences.ofTypedArrays(expected, actual, -1));
  }

  public static void assertArrayEquals(boolean[] expected, boolean[] actual) {
    assertArrayEquals(expected, actual, "");
  }

  public static void assertArrayEquals(boolean[] expected, boolean[] actual, String message) {
    check(() -> message, Differences.ofTypedArrays(expected, actual, -1));
  }

  public static void assertArrayEquals(boolean[] expected, boolean[] actual, Supplier<String> message) {
    check(message, Differences.ofTypedArrays(expected, actual, -1));
  }

  public static void assertArrayEquals(byte[] expected, byte[] actual) {
    assertArrayEquals(expected, actual, "");
  }

  public static void assertArrayEquals(byte[] expected, byte[] actual, String message) {
    check(() -> message, Differences.ofTypedArrays(expected, actual, -1));
  }

  public static void assertArrayEquals(byte[] expected, byte[] actual, Supplier<String> message) {
    check(message, Differences.ofTypedArrays(expected, actual, -1));
  }

  public static void assertArrayEquals(char[] expected, char[] actual) {
    assertArrayEquals(expected, actual, "");
  }

  public static void assertArrayEquals(char[] expected, char[] actual, String message) {
    check(() -> message, Differences.ofTypedArrays(expected, actual, -1));
  }

  public static void assertArrayEquals(char[] expected, char[] actual, Supplier<String> message) {
    check(message, Differences.ofTypedArrays(expected, actual, -1));
  }

  public static void assertArrayEquals(short[] expected, short[] actual) {
    assertArrayEquals(expected, actual, "");
  }

  public static void assertArrayEquals(short[] expected, short[] actual, String message) {
    check(() -> message, Differences.ofTypedArrays(expected, actual, -1));
  }

  public static void assertArrayEquals(short[] expected, short[] actual, Supplier<String> message) {
    check(message, Differences.ofTypedArrays(expected, actual, -1));
  }

  public static void assertArrayEquals(int[] expected, int[] actual) {
    assertArrayEquals(expected, actual, "");
  }

  public static void assertArrayEquals(int[] expected, int[] actual, String message) {
    check(() -> message, Differences.ofTypedArrays(expected, actual, -1));
  }

  public static void assertArrayEquals(int[] expected, int[] actual, Supplier<String> message) {
    check(message, Differences.ofTypedArrays(expected, actual, -1));
  }

  public static void assertArrayEquals(long[] expected, long[] actual) {
    assertArrayEquals(expected, actual, "");
  }

  public static void assertArrayEquals(long[] expected, long[] actual, String message) {
    check(() -> message, Differences.ofTypedArrays(expected, actual, -1));
  }

  public static void assertArrayEquals(long[] expected, long[] actual, Supplier<String> message) {
    check(message, Differences.ofTypedArrays(expected, actual, -1));
  }

  public static void assertArrayEquals(float[] expected, float[] actual) {
    assertArrayEquals(expected, actual, "");
  }

  public static void assertArrayEquals(float[] expected, float[] actual, String message) {
    check(() -> message, Differences.ofTypedArrays(expected, actual, -1));
  }

  public static void assertArrayEquals(float[] expected, float[] actual, Supplier<String> message) {
    check(message, Differences.ofTypedArrays(expected, actual, -1));
  }

  public static void assertArrayEquals(double[] expected, double[] actual) {
    assertArrayEquals(expected, actual, "");
  }

  public static void assertArrayEquals(double[] expected, double[] actual, String message) {
    check(() -> message, Differences.ofTypedArrays(expected, actual, -1));
  }

  public static void assertArrayEquals(double[] expected, double[] actual, Supplier<String> message) {
    check(message, Differences.ofTypedArrays(expected, actual, -1));
  }

  public static void assertArrayEquals(double[] expected, double[] actual, double delta) {
    assertArrayEquals(expected, actual, delta, "");
  }

  public static void assertArrayEquals(double[] expected, double[] actual, double delta, String message) {
    check(() -> message, Differences.ofTypedArrays(expected, actual, valid(delta)));
  }

  public static void assertArrayEquals(double[] expected, double[] actual, double delta, Supplier<String> message) {
    check(message, Differences.ofTypedArrays(expected, actual, valid(delta)));
  }

  public static void assertArrayEquals(float[] expected, float[] actual, float delta) {
    assertArrayEquals(expected, actual, delta, "");
  }

  public static void assertArrayEquals(float[] expected, float[] actual, float delta, String message) {
    check(() -> message, Differences.ofTypedArrays(expected, actual, valid(delta)));
  }

  public static void assertArrayEquals(float[] expected, float[] actual, float delta, Supplier<String> message) {
    check(message, Differences.ofTypedArrays(expected, actual, valid(delta)));
  }

  public static void assertEquals(byte expected, Byte actual) {
    assertEquals(expected, actual, "");
  }

  public static void assertEquals(byte expected, Byte actual, String message) {
    check(() -> message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(byte expected, Byte actual, Supplier<String> message) {
    check(message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(Byte expected, byte actual) {
    assertEquals(expected, actual, "");
  }

  public static void assertEquals(Byte expected, byte actual, String message) {
    check(() -> message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(Byte expected, byte actual, Supplier<String> message) {
    check(message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(Byte expected, Byte actual) {
    assertEquals(expected, actual, "");
  }

  public static void assertEquals(Byte expected, Byte actual, String message) {
    check(() -> message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(Byte expected, Byte actual, Supplier<String> message) {
    check(message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(char expected, Character actual) {
    assertEquals(expected, actual, "");
  }

  public static void assertEquals(char expected, Character actual, String message) {
    check(() -> message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(char expected, Character actual, Supplier<String> message) {
    check(message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(Character expected, char actual) {
    assertEquals(expected, actual, "");
  }

  public static void assertEquals(Character expected, char actual, String message) {
    check(() -> message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(Character expected, char actual, Supplier<String> message) {
    check(message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(Character expected, Character actual) {
    assertEquals(expected, actual, "");
  }

  public static void assertEquals(Character expected, Character actual, String message) {
    check(() -> message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(Character expected, Character actual, Supplier<String> message) {
    check(message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(short expected, Short actual) {
    assertEquals(expected, actual, "");
  }

  public static void assertEquals(short expected, Short actual, String message) {
    check(() -> message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(short expected, Short actual, Supplier<String> message) {
    check(message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(Short expected, short actual) {
    assertEquals(expected, actual, "");
  }

  public static void assertEquals(Short expected, short actual, String message) {
    check(() -> message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(Short expected, short actual, Supplier<String> message) {
    check(message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(Short expected, Short actual) {
    assertEquals(expected, actual, "");
  }

  public static void assertEquals(Short expected, Short actual, String message) {
    check(() -> message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(Short expected, Short actual, Supplier<String> message) {
    check(message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(int expected, Integer actual) {
    assertEquals(expected, actual, "");
  }

  public static void assertEquals(int expected, Integer actual, String message) {
    check(() -> message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(int expected, Integer actual, Supplier<String> message) {
    check(message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(Integer expected, int actual) {
    assertEquals(expected, actual, "");
  }

  public static void assertEquals(Integer expected, int actual, String message) {
    check(() -> message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(Integer expected, int actual, Supplier<String> message) {
    check(message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(Integer expected, Integer actual) {
    assertEquals(expected, actual, "");
  }

  public static void assertEquals(Integer expected, Integer actual, String message) {
    check(() -> message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(Integer expected, Integer actual, Supplier<String> message) {
    check(message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(long expected, Long actual) {
    assertEquals(expected, actual, "");
  }

  public static void assertEquals(long expected, Long actual, String message) {
    check(() -> message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(long expected, Long actual, Supplier<String> message) {
    check(message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(Long expected, long actual) {
    assertEquals(expected, actual, "");
  }

  public static void assertEquals(Long expected, long actual, String message) {
    check(() -> message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(Long expected, long actual, Supplier<String> message) {
    check(message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(Long expected, Long actual) {
    assertEquals(expected, actual, "");
  }

  public static void assertEquals(Long expected, Long actual, String message) {
    check(() -> message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(Long expected, Long actual, Supplier<String> message) {
    check(message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(float expected, Float actual) {
    assertEquals(expected, actual, "");
  }

  public static void assertEquals(float expected, Float actual, String message) {
    check(() -> message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(float expected, Float actual, Supplier<String> message) {
    check(message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(Float expected, float actual) {
    assertEquals(expected, actual, "");
  }

  public static void assertEquals(Float expected, float actual, String message) {
    check(() -> message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(Float expected, float actual, Supplier<String> message) {
    check(message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(Float expected, Float actual) {
    assertEquals(expected, actual, "");
  }

  public static void assertEquals(Float expected, Float actual, String message) {
    check(() -> message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(Float expected, Float actual, Supplier<String> message) {
    check(message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(double expected, Double actual) {
    assertEquals(expected, actual, "");
  }

  public static void assertEquals(double expected, Double actual, String message) {
    check(() -> message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(double expected, Double actual, Supplier<String> message) {
    check(message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(Double expected, double actual) {
    assertEquals(expected, actual, "");
  }

  public static void assertEquals(Double expected, double actual, String message) {
    check(() -> message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(Double expected, double actual, Supplier<String> message) {
    check(message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(Double expected, Double actual) {
    assertEquals(expected, actual, "");
  }

  public static void assertEquals(Double expected, Double actual, String message) {
    check(() -> message, Differences.ofObjects(expected, actual));
  }

  public static void assertEquals(Double expected, Double actual, Supplier<String> message) {
    check(message, Differences.ofObjects(expected, actual));
  }

  public static void assertNotEquals(byte unexpected, byte actual) {
    assertNotEquals((Object) unexpected, (Object) actual);
  }

  public static void assertNotEquals(byte unexpected, byte actual, String message) {
    assertNotEquals((Object) unexpected, (Object) actual, message);
  }

  public static void assertNotEquals(byte unexpected, byte actual, Supplier<String> message) {
    assertNotEquals((Object) unexpected, (Object) actual, message);
  }

  public static void assertNotEquals(byte unexpected, Byte actual) {
    assertNotEquals((Object) unexpected, (Object) actual);
  }

  public static void assertNotEquals(byte unexpected, Byte actual, String message) {
    assertNotEquals((Object) unexpected, (Object) actual, message);
  }

  public static void assertNotEquals(byte unexpected, Byte actual, Supplier<String> message) {
    assertNotEquals((Object) unexpected, (Object) actual, message);
  }

  public static void assertNotEquals(Byte unexpected, byte actual) {
    assertNotEquals((Object) unexpected, (Object) actual);
  }

  public static void assertNotEquals(Byte unexpected, byte actual, String message) {
    assertNotEquals((Object) unexpected, (Object) actual, message);
  }

  public static void assertNotEquals(Byte unexpected, byte actual, Supplier<String> message) {
    assertNotEquals((Object) unexpected, (Object) actual, message);
  }

  public static void assertNotEquals(Byte unexpected, Byte actual) {
    assertNotEquals((Object) unexpected, (Object) actual);
  }

  public static void assertNotEquals(Byte unexpected, Byte actual, String message) {
    assertNotEquals((Object) unexpected, (Object) actual, message);
  }

  public static void assertNotEquals(Byte unexpected, Byte actual, Supplier<String> message) {
    assertNotEquals((Object) unexpected, (Object) actual, message);
  }

  public static void assertNotEquals(short unexpected, short actual) {
    assertNotEquals((Object) unexpected, (Object) actual);
  }

  public static void assertNotEquals(short unexpected, short actual, String message) {
    assertNotEquals((Object) unexpected, (Object) actual, message);
  }

  public static void assertNotEquals(short unexpected, short actual, Supplier<String> message) {
    assertNotEquals((Object) unexpected, (Object) actual, message);
  }

  public static void assertNotEquals(short unexpected, Short actual) {
    assertNotEquals((Object) unexpected, (Object) actual);
  }

  public static void assertNotEquals(short unexpected, Short actual, String message) {
    assertNotEquals((Object) unexpected, (Object) actual, message);
  }

  public static void assertNotEquals(short unexpected, Short actual, Supplier<String> message) {
    assertNotEquals((Object) unexpected, (Object) actual, message);
  }

  public static void assertNotEquals(Short unexpected, short actual) {
    assertNotEquals((Object) unexpected, (Object) actual);
  }

  public static void assertNotEquals(Short unexpected, short actual, String message) {
    assertNotEquals((Object) unexpected, (Object) actual, message);
  }

  public static void assertNotEquals(Short unexpected, short actual, Supplier<String> message) {
    assertNotEquals((Object) unexpected, (Object) actual, message);
  }

  public static void assertNotEquals(Short unexpected, Short actual) {
    assertNotEquals((Object) unexpected, (Object) actual);
  }

  public static void assertNotEquals(Short unexpected, Short actual, String message) {
    assertNotEquals((Object) unexpected, (Object) actual, message);
  }

  public static void assertNotEquals(Short unexpected, Short actual, Supplier<String> message) {
    assertNotEquals((Object) unexpected, (Object) actual, message);
  }

  public static void assertNotEquals(char unexpected, char actual) {
    assertNotEquals((Object) unexpected, (Object) actual);
  }

  public static void assertNotEquals(char unexpected, char actual, String message) {
    assertNotEquals((Object) unexpected, (Object) actual, message);
  }

  public static void assertNotEquals(char unexpected, char actual, Supplier<String> message) {
    assertNotEquals((Object) unexpected, (Object) actual, message);
  }

  public static void assertNotEquals(char unexpected, Character actual) {
    assertNotEquals((Object) unexpected, (Object) actual);
  }

  public static void assertNotEquals(char unexpected, Character actual, String message) {
    assertNotEquals((Object) unexpected, (Object) actual, message);
  }

  public static void assertNotEquals(char unexpected, Character actual, Supplier<String> message) {
    assertNotEquals((Object) unexpected, (Object) actual, message);
  }

  public static void assertNotEquals(Character unexpected, char actual) {
    assertNotEquals((Object) unexpected, (Object) actual);
  }

  public static void assertNotEquals(Character unexpected, char actual, String message) {
    assertNotEquals((Object) unexpected, (Object) actual, message);
  }

  public static void assertNotEquals(Character unexpected, char actual, Supplier<String> message) {
    assertNotEquals((Object) unexpected, (Object) actual, message);
  }

  public static void assertNotEquals(Character unexpected, Character actual) {
    assertNotEquals((Object) unexpected, (Object) actual);
  }

  public static void assertNotEquals(Character unexpected, Character actual, String message) {
    assertNotEquals((Object) unexpected, (Object) actual, message);
  }

  public static void assertNotEquals(Character unexpected, Character actual, Supplier<String> message) {
    assertNotEquals((Object) unexpected, (Object) actual, message);
  }

  public static void assertNotEquals(float unexpected, float actual) {
    assertNotEquals((Object) unexpected, (Object) actual);
  }

  public static void assertNotEquals(float unexpected, float actual, String message) {
    assertNotEquals((Object) unexpected, (Object) actual, message);
  }

  public static void assertNotEquals(float unexpected, float actual, Supplier<String> message) {
    assertNotEquals((Object) unexpected, (Object) actual, message);
  }

  public static void assertNotEquals(float unexpected, Float actual) {
    assertNotEquals((Object) unexpected, (Object) actual);
  }

  public static void assertNotEquals(float unexpected, Float actual, String message) {
    assertNotEquals((Object) unexpected, (Object) actual, message);
  }

  public static void assertNotEquals(float unexpected, Float actual, Supplier<String> message) {
    assertNotEquals((Object) unexpected, (Object) actual, message);
  }

  public static void assertNotEquals(Float unexpected, float actual) {
    assertNotEquals((Object) unexpected, (Object) actual);
  }

  public static void assertNotEquals(Float unexpected, float actual, String message) {
    assertNotEquals((Object) unexpected, (Object) actual, message);
  }

  public static void assertNotEquals(Float unexpected, float actual, Supplier<String> message) {
    assertNotEquals((Object) unexpected, (Object) actual, message);
  }

  public static void assertNotEquals(Float unexpected, Float actual) {
    assertNotEquals((Object) unexpected, (Object) actual);
  }

  public static void assertNotEquals(Float unexpected, Float actual, String message) {
    assertNotEquals((Object) unexpected, (Object) actual, message);
  }

  public static void assertNotEquals(Float unexpected, Float actual, Supplier<String> message) {
    assertNotEquals((Object) unexpected, (Object) actual, message);
  }

  public static void assertNotEquals(double unexpected, double actual) {
    assertNotEquals((Object) unexpected, (Object) actual);
  }

  public static void assertNotEquals(double unexpected, double actual, String message) {
    assertNotEquals((Object) unexpected, (Object) actual, message);
  }

  public static void assertNotEquals(double unexpected, double actual, Supplier<String> message) {
    assertNotEquals((Object) unexpected, (Object) actual, message);
  }

  public static void assertNotEquals(double unexpected, Double actual) {
    assertNotEquals((Object) unexpected, (Object) actual);
  }

  public static void assertNotEquals(double unexpected, Double actual, String message) {
    assertNotEquals((Object) unexpected, (Object) actual, message);
  }

  public static void assertNotEquals(double unexpected, Double actual, Supplier<String> message) {
    assertNotEquals((Object) unexpected, (Object) actual, message);
  }

  public static void assertNotEquals(Double unexpected, double actual) {
    assertNotEquals((Object) unexpected, (Object) actual);
  }

  public static void assertNotEquals(Double unexpected, double actual, String message) {
    assertNotEquals((Object) unexpected, (Object) actual, message);
  }

  public static void assertNotEquals(Double unexpected, double actual, Supplier<String> message) {
    assertNotEquals((Object) unexpected, (Object) actual, message);
  }

  public static void assertNotEquals(Double unexpected, Double actual) {
    assertNotEquals((Object) unexpected, (Object) actual);
  }

  public static void assertNotEquals(Double unexpected, Double actual, String message) {
    assertNotEquals((Object) unexpected, (Object) actual, message);
  }

  public static void assertNotEquals(Double unexpected, Double actual, Supplier<String> message) {
    assertNotEquals((Object) unexpected, (Object) actual, message);
  }

  public static void assertNotEquals(int unexpected, int actual) {
    assertNotEquals(unexpected, actual, "");
  }

  public static void assertNotEquals(int unexpected, int actual, String message) {
    check(() -> message, Objects.equals(unexpected, actual) ? "expected: not <" + actual + ">" : null);
  }

  public static void assertNotEquals(int unexpected, int actual, Supplier<String> message) {
    check(message, Objects.equals(unexpected, actual) ? "expected: not <" + actual + ">" : null);
  }

  public static void assertNotEquals(int unexpected, Integer actual) {
    assertNotEquals(unexpected, actual, "");
  }

  public static void assertNotEquals(int unexpected, Integer actual, String message) {
    check(() -> message, Objects.equals(unexpected, actual) ? "expected: not <" + actual + ">" : null);
  }

  public static void assertNotEquals(int unexpected, Integer actual, Supplier<String> message) {
    check(message, Objects.equals(unexpected, actual) ? "expected: not <" + actual + ">" : null);
  }

  public static void assertNotEquals(Integer unexpected, int actual) {
    assertNotEquals(unexpected, actual, "");
  }

  public static void assertNotEquals(Integer unexpected, int actual, String message) {
    check(() -> message, Objects.equals(unexpected, actual) ? "expected: not <" + actual + ">" : null);
  }

  public static void assertNotEquals(Integer unexpected, int actual, Supplier<String> message) {
    check(message, Objects.equals(unexpected, actual) ? "expected: not <" + actual + ">" : null);
  }

  public static void assertNotEquals(Integer unexpected, Integer actual) {
    assertNotEquals(unexpected, actual, "");
  }

  public static void assertNotEquals(Integer unexpected, Integer actual, String message) {
    check(() -> message, Objects.equals(unexpected, actual) ? "expected: not <" + actual + ">" : null);
  }

  public static void assertNotEquals(Integer unexpected, Integer actual, Supplier<String> message) {
    check(message, Objects.equals(unexpected, actual) ? "expected: not <" + actual + ">" : null);
  }

  public static void assertNotEquals(long unexpected, Long actual) {
    assertNotEquals(unexpected, actual, "");
  }

  public static void assertNotEquals(long unexpected, Long actual, String message) {
    check(() -> message, Objects.equals(unexpected, actual) ? "expected: not <" + actual + ">" : null);
  }

  public static void assertNotEquals(long unexpected, Long actual, Supplier<String> message) {
    check(message, Objects.equals(unexpected, actual) ? "expected: not <" + actual + ">" : null);
  }

  public static void assertNotEquals(Long unexpected, long actual) {
    assertNotEquals(unexpected, actual, "");
  }

  public static void assertNotEquals(Long unexpected, long actual, String message) {
    check(() -> message, Objects.equals(unexpected, actual) ? "expected: not <" + actual + ">" : null);
  }

  public static void assertNotEquals(Long unexpected, long actual, Supplier<String> message) {
    check(message, Objects.equals(unexpected, actual) ? "expected: not <" + actual + ">" : null);
  }

  public static void assertNotEquals(Long unexpected, Long actual) {
    assertNotEquals(unexpected, actual, "");
  }

  public static void assertNotEquals(Long unexpected, Long actual, String message) {
    check(() -> message, Objects.equals(unexpected, actual) ? "expected: not <" + actual + ">" : null);
  }

  public static void assertNotEquals(Long unexpected, Long actual, Supplier<String> message) {
    check(message, Objects.equals(unexpected, actual) ? "expected: not <" + actual + ">" : null);
  }

  public static void assertIterableEquals(Iterable<?> expected, Iterable<?> actual) {
    assertIterableEquals(expected, actual, "");
  }

  public static void assertIterableEquals(Iterable<?> expected, Iterable<?> actual, String message) {
    check(() -> message, Differences.ofIterables(expected, actual, ""));
  }

  public static void assertIterableEquals(Iterable<?> expected, Iterable<?> actual, Supplier<String> message) {
    check(message, Differences.ofIterables(expected, actual, ""));
  }

  public static <T> T assertInstanceOf(Class<T> type, Object actual) {
    return assertInstanceOf(type, actual, "");
  }

  public static <T> T assertInstanceOf(Class<T> type, Object actual, String message) {
    return assertInstanceOf(type, actual, () -> message);
  }

  public static <T> T assertInstanceOf(Class<T> type, Object actual, Supplier<String> message) {
    String found = actual == null ? null : actual.getClass().getName();
    check(message, type.isInstance(actual) ? null : Differences.between(type.getName(), found));
    return type.cast(actual);
  }

  public static <T extends Throwable> T assertThrows(Class<T> type, Executable code) {
    return assertThrows(type, code, "");
  }

  public static <T extends Throwable> T assertThrows(Class<T> type, Executable code, String message) {
    return assertThrows(type, code, () -> message);
  }

  public static <T extends Throwable> T assertThrows(Class<T> type, Executable code, Supplier<String> message) {
    Throwable thrown = Differences.thrownBy(code::execute);
    String difference = Differences.ofThrown(type, thrown);
    return difference == null ? type.cast(thrown) : fail(Differences.join(message.get(), " ==> ", difference), thrown);
  }

  public static <T extends Throwable> T assertThrowsExactly(Class<T> type, Executable code) {
    return assertThrowsExactly(type, code, "");
  }

  public static <T extends Throwable> T assertThrowsExactly(Class<T> type, Executable code, String message) {
    return assertThrowsExactly(type, code, () -> message);
  }

  public static <T extends Throwable> T assertThrowsExactly(Class<T> type, Executable code, Supplier<String> message) {
    T thrown = assertThrows(type, code, message);
    assertEquals(type, thrown.getClass(), message);
    return thrown;
  }

  public static void assertDoesNotThrow(Executable code) {
    assertDoesNotThrow(code, "");
  }

  public static void assertDoesNotThrow(Executable code, String message) {
    assertDoesNotThrow(code, () -> message);
  }

  public static void assertDoesNotThrow(Executable code, Supplier<String> message) {
    ThrowingSupplier<Object> giving = () -> {
      code.execute();
      return null;
    };
    assertDoesNotThrow(giving, message);
  }

  public static <T> T assertDoesNotThrow(ThrowingSupplier<T> code) {
    return assertDoesNotThrow(code, "");
  }

  public static <T> T assertDoesNotThrow(ThrowingSupplier<T> code, String message) {
    return assertDoesNotThrow(code, () -> message);
  }

  public static <T> T assertDoesNotThrow(ThrowingSupplier<T> code, Supplier<String> message) {
    try {
      return code.get();
    } catch (Throwable thrown) {
      String difference = "expected nothing to be thrown, but " + thrown + " was";
      return fail(Differences.join(message.get(), " ==> ", difference), thrown);
    }
  }

  public static void assertTimeout(Duration limit, Executable code) {
    assertTimeout(limit, code, "");
  }

  public static void assertTimeout(Duration limit, Executable code, String message) {
    assertTimeout(limit, code, () -> message);
  }

  public static void assertTimeout(Duration limit, Executable code, Supplier<String> message) {
    long start = System.currentTimeMillis();
    passingOn(code);
    long taken = System.currentTimeMillis() - start;
    check(message, taken > limit.toMillis() ? "it took " + taken + " ms, of " + limit.toMillis() + " allowed" : null);
  }

  public static <T> T assertTimeout(Duration limit, ThrowingSupplier<T> code) {
    return assertTimeout(limit, code, "");
  }

  public static <T> T assertTimeout(Duration limit, ThrowingSupplier<T> code, String message) {
    return assertTimeout(limit, code, () -> message);
  }

  public static <T> T assertTimeout(Duration limit, ThrowingSupplier<T> code, Supplier<String> message) {
    List<T> result = new ArrayList<>();
    Executable keeping = () -> result.add(code.get());
    assertTimeout(limit, keeping, message);
    return result.get(0);
  }

  public static void assertTimeoutPreemptively(Duration limit, Executable code) {
    assertTimeout(limit, code);
  }

  public static void assertTimeoutPreemptively(Duration limit, Executable code, String message) {
    assertTimeout(limit, code, message);
  }

  public static void assertTimeoutPreemptively(Duration limit, Executable code, Supplier<String> message) {
    assertTimeout(limit, code, message);
  }

  public static <T> T assertTimeoutPreemptively(Duration limit, ThrowingSupplier<T> code) {
    return assertTimeout(limit, code);
  }

  public static <T> T assertTimeoutPreemptively(Duration limit, ThrowingSupplier<T> code, String message) {
    return assertTimeout(limit, code, message);
  }

  public static <T> T assertTimeoutPreemptively(Duration limit, ThrowingSupplier<T> code, Supplier<String> message) {
    return assertTimeout(limit, code, message);
  }

  public static void assertAll(Executable... all) {
    assertAll("Multiple failures", all);
  }

  public static void assertAll(Collection<Executable> all) {
    assertAll(all.stream());
  }

  public static void assertAll(String heading, Collection<Executable> all) {
    assertAll(heading, all.stream());
  }

  public static void assertAll(Stream<Executable> all) {
    assertAll(all.toArray(Executable[]::new));
  }

  public static void assertAll(String heading, Stream<Executable> all) {
    assertAll(heading, all.toArray(Executable[]::new));
  }

  public static void assertAll(String heading, Executable... all) {
    List<Throwable> failures = new ArrayList<>();
    for (Executable code : all) {
      Throwable thrown = Differences.thrownBy(code::execute);
      if (thrown != null) {
        failures.add(thrown);
      }
    }
    if (!failures.isEmpty()) {
      throw new MultipleFailuresError(heading, failures);
    }
  }

  /** Runs the code, and lets even a checked exception through. */
  @SuppressWarnings("unchecked")
  static <E extends Throwable> void passingOn(Executable code) throws E {
    try {
      code.execute();
    } catch (Throwable thrown) {
      throw (E) thrown;
    }
  }

  private static double valid(double delta) {
    if (!(delta >= 0)) {
      fail("a delta cannot be " + delta);
    }
    return delta;
  }

  private static float valid(float delta) {
    return (float) valid((double) delta);
  }

  private static void check(Supplier<String> message, String difference) {
    if (difference != null) {
      fail(Differences.join(message.get(), " ==> ", difference));
    }
  }
}
