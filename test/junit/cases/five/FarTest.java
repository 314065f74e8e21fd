package five;

import base.Log;
import org.junit.jupiter.api.*;

class FarTest extends base.Far implements Hooks {
  @BeforeAll static void once() { Log.line("far", "own all"); }
  @AfterAll static void end() { Log.line("far", "own end"); }
  @BeforeEach void hidden() { Log.line("far", "own hidden"); }
  @AfterEach void b() { Log.line("far", "own b"); }
  @AfterEach void a() { Log.line("far", "own a"); }
  @Override protected void replaced() {}
  @Override protected void dropped() { Assertions.fail(); }
  void notOverridden() { Assertions.fail(); }
}

interface Hooks {
  @BeforeAll static void first() { Log.line("far", "interface all"); }
  @AfterAll static void last() { Log.line("far", "interface end"); }
  @BeforeEach default void in() { Log.line("far", "interface in"); }
  @AfterEach default void out() { Log.line("far", "interface out"); }
}
