package five;

import base.Log;
import org.junit.jupiter.api.*;

class Fixtures {
  static class AllThrows {
    @BeforeAll static void up() { throw new IllegalStateException(); }
    @AfterAll static void down() { Log.line("all throws", "down"); }
    @Test void one() {}
  }

  static class AllAssumes {
    @BeforeAll static void up() { Assumptions.assumeTrue(false); }
    @Test void one() { Assertions.fail(); }
  }

  static class EachThrows {
    @BeforeEach void a() { throw new IllegalStateException(); }
    @BeforeEach void b() { Log.line("each throws", "never"); }
    @AfterEach void down() { Log.line("each throws", "down"); }
    @Test void one() {}
  }

  static class Assumes {
    @Test void ofJUnit4() { org.junit.Assume.assumeTrue(false); }
    @Test void inAssertAll() { Assertions.assertAll(() -> Assumptions.assumeTrue(false)); }
  }

  static class AssumesAfterwards {
    @AfterEach void down() { Assumptions.assumeTrue(false); }
    @Test void fails() { Assertions.fail(); }
    @Test void passes() {}
  }

  static class InstanceAll { @BeforeAll void up() {} @Test void one() {} }
  static class StaticEach { @BeforeEach static void up() {} @Test void one() {} }
  static class TwoConstructors { TwoConstructors() {} TwoConstructors(int number) {} @Test void one() {} }

  static class Deep {
    @BeforeAll static void up() { Log.line("deep", "up"); }
    @AfterAll static void down() { Log.line("deep", "down"); }
    @BeforeEach void in() { Log.line("deep", "("); }
    @AfterEach void out() { Log.line("deep", ")"); }
    @Test void zebra() { Log.line("deep", "zebra"); }
    @Test void apple() { Log.line("deep", "apple"); }
    @Test void mango() { Log.line("deep", "mango"); }

    @Nested class Inner {
      @BeforeAll static void up() { Log.line("deep", "inner up"); }
      @AfterAll static void down() { Log.line("deep", "inner down"); }
      @AfterEach void out() { Log.line("deep", "]"); }
      @Nested class Innermost { @Test void one() { Log.line("deep", "innermost"); } }
    }

    @Nested @Disabled class Off { @BeforeAll static void up() { Log.line("deep", "never"); } @Test void one() {} }
  }
}
