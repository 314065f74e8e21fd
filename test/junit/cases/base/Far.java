package base;

import org.junit.jupiter.api.*;

public abstract class Far {
  @BeforeAll static void once() { Log.line("far", "base all"); }
  @BeforeEach void hidden() { Log.line("far", "base hidden"); }
  @BeforeEach protected void replaced() { Log.line("far", "never"); }
  @AfterEach private void last() { Log.line("far", "base last"); }
  @Test void notOverridden() { Log.line("far", "base test"); }
  @Test protected void dropped() { Assertions.fail(); }

  @Nested class Within {
    private Within() {}
    @Test void fails() { Assertions.fail(); }
  }
}
