package five;

import static org.junit.jupiter.api.Assertions.*;

import java.util.*;
import org.junit.jupiter.api.Test;

class Comparisons {
  @Test void zeros() { assertEquals(0.0, -0.0); }
  @Test void negativeDelta() { assertEquals(1.0, 1.0, -1.0); }
  @Test void negativeDeltaOfUnequal() { assertNotEquals(1.0, 2.0, -1.0); }
  @Test void deltaIsNaN() { assertArrayEquals(new double[] {1}, new double[] {1}, Double.NaN); }
  @Test void floatsRound() { assertEquals(1e8f, -1f, 1e8f); }
  @Test void floatsRoundUnequal() { assertNotEquals(1e8f, -1f, 1e8f); }
  @Test void floatsRoundInArrays() { assertArrayEquals(new float[] {1e8f}, new float[] {-1f}, 1e8f); }
  @Test void boxedInside() { assertArrayEquals(new Object[] {new int[] {1}}, new Object[] {new Integer[] {1}}); }
  @Test void objectsInside() { assertArrayEquals(new Object[] {new Object[] {1}}, new Object[] {new Integer[] {1}}); }
  @Test void arraysInIterables() { assertIterableEquals(List.of(new int[] {1}), List.of(new int[] {1})); }
  @Test void iterablesInIterables() { assertIterableEquals(List.of(List.of(1)), List.of(Set.of(1))); }
  @Test void shorterIterable() { assertIterableEquals(List.of(1, 2), List.of(1)); }

  @Test void equalSetsInIterables() {
    assertIterableEquals(List.of(new LinkedHashSet<>(List.of(1, 2))), List.of(new LinkedHashSet<>(List.of(2, 1))));
  }

  enum NoInstances { ONE; @Test void any() {} }

  public static class OfJUnit4 {
    @org.junit.Test public void noDelta() { org.junit.Assert.assertEquals(1.0, 1.0); }
    @org.junit.Test public void arrays() { org.junit.Assert.assertEquals(new Object[] {1}, new Object[] {1}); }
    @org.junit.Test public void floatsRound() { org.junit.Assert.assertNotEquals(1e8f, -1f, 1e8f); }

    @org.junit.Test public void boxedInside() {
      org.junit.Assert.assertArrayEquals(new Object[] {new int[] {1}}, new Object[] {new Integer[] {1}});
    }
  }
}
