package five;

import static org.junit.jupiter.api.Assertions.assertNotEquals;

import org.junit.jupiter.api.Test;

/** The overload decides whether numbers of two types are widened, or compared as objects. */
class Inequalities {
  @Test void intAndDouble() { assertNotEquals(0, 0.0); }
  @Test void doubleAndLong() { assertNotEquals(2.0, 2L, "message"); }
  @Test void floatAndDouble() { assertNotEquals(0.5f, 0.5, () -> "message"); }
  @Test void intAndFloat() { assertNotEquals(16_777_217, 16_777_216f); }
  @Test void intAndBoxedDouble() { assertNotEquals(1, Double.valueOf(1)); }
  @Test void boxedFloatAndInt() { assertNotEquals(Float.valueOf(1), 1); }
  @Test void byteAndBoxedShort() { assertNotEquals((byte) 1, Short.valueOf((short) 1)); }
  @Test void boxedChar() { assertNotEquals('a', Character.valueOf('a')); }
  @Test void boxedByte() { assertNotEquals(Byte.valueOf((byte) 1), (byte) 2); }
  @Test void nullBox() { assertNotEquals(1.0, (Double) null); }
  @Test void zeros() { assertNotEquals(0.0, -0.0); }
  @Test void notNumbers() { assertNotEquals(Double.NaN, Double.NaN); }
  @Test void boxes() { assertNotEquals(Integer.valueOf(1), Double.valueOf(1)); }
}
