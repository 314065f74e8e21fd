package five;

import static org.junit.jupiter.api.Assumptions.*;
import static org.junit.jupiter.api.TestInstance.Lifecycle.PER_CLASS;

import base.Log;
import org.junit.jupiter.api.*;

class Lifecycles {
  @TestInstance(PER_CLASS)
  @TestMethodOrder(MethodOrderer.OrderAnnotation.class)
  abstract static class Ordered {}

  static class Shared extends Ordered {
    int count;

    void log(String text) { Log.line("shared", text + " " + count++); }

    @BeforeAll void open() { log("open"); }
    @AfterAll private void close() { log("close"); }
    @AfterAll static void end() { Log.line("shared", "end"); }
    @BeforeEach void each() { log("each"); }
    @Test @Order(2) void alpha() { log("alpha"); }
    @Test @Order(-1) void omega() { log("omega"); }
    @Test void unmarked() { log("unmarked"); }
    @Test @Order(Order.DEFAULT + 1) void last() { log("last"); }

    @Nested
    class Fresh {
      int own;

      @Test @Order(1) void two() { log("two " + own++); }
      @Test @Order(2) void one() { log("one " + own++); }
    }
  }

  static class Around {
    int outer;

    @Test void alone() { Log.line("around", "alone " + outer++); }

    @Nested
    @TestInstance(PER_CLASS)
    @TestMethodOrder(MethodOrderer.MethodName.class)
    class Within {
      int inner;

      @BeforeAll void open() { inner = 10; }
      @Test void second() { Log.line("around", "second " + outer++ + " " + inner++); }
      @Test void first() { Log.line("around", "first " + outer++ + " " + inner++); }
      @Test void third() { Log.line("around", "third " + outer++ + " " + inner++); }
    }
  }

  @TestMethodOrder(MethodOrderer.DisplayName.class)
  static class Shown {
    @Test void zebra() { Log.line("shown", "zebra"); }
    @Test void mouse() { Log.line("shown", "mouse"); }
    @Test void ant() { Log.line("shown", "ant"); }
  }

  @TestInstance(PER_CLASS)
  static class Unmade {
    Unmade() { throw new IllegalStateException(); }

    @AfterAll static void close() { Log.line("unmade", "close"); }
    @Test void never() {}
  }

  static class Assuming {
    @Test void aborts() { abort(); }
    @Test void abortsLazily() { abort(() -> "why"); }
    @Test void holds() { assumeTrue(() -> true, "why"); assumeFalse(() -> false, () -> "why"); }
    @Test void doesNotHold() { assumeTrue(() -> false, () -> "why"); }
    @Test void holdsWrongly() { assumeFalse(() -> true, "why"); }
    @Test void runsCode() { assumingThat(() -> true, Assertions::fail); }
  }
}
