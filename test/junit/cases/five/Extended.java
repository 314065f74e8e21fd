package five;

import base.Log;
import java.lang.annotation.*;
import org.junit.jupiter.api.*;
import org.junit.jupiter.api.extension.*;

@ExtendWith(Extended.Outer.class)
class Extended {
  static class Outer implements BeforeAllCallback, AfterAllCallback, BeforeEachCallback, AfterEachCallback,
      BeforeTestExecutionCallback, AfterTestExecutionCallback, TestInstancePostProcessor {
    int calls;
    void log(String step, ExtensionContext context) {
      Log.line("extended", getClass().getSimpleName() + " " + ++calls + " " + step + " " + context.getDisplayName());
    }
    public void postProcessTestInstance(Object test, ExtensionContext context) { ((Extended) test).given = "given"; }
    public void beforeAll(ExtensionContext context) { log("before all", context); }
    public void afterAll(ExtensionContext context) { log("after all", context); }
    public void beforeEach(ExtensionContext context) { log("before each", context); }
    public void afterEach(ExtensionContext context) { log("after each " + context.getExecutionException().isPresent(), context); }
    public void beforeTestExecution(ExtensionContext context) { log("before", context); }
    public void afterTestExecution(ExtensionContext context) { log("after " + ((Extended) context.getRequiredTestInstance()).given, context); }
  }

  static class Inner extends Outer {}

  @Retention(RetentionPolicy.RUNTIME) @ExtendWith({Inner.class, Outer.class}) @Test @interface Composed {}

  String given;

  @BeforeAll static void start() { Log.line("extended", "start"); }
  @AfterAll static void end() { Log.line("extended", "end"); }
  @BeforeEach void up() { Log.line("extended", "up"); }
  @AfterEach void down() { Log.line("extended", "down"); }
  @Composed void fails() { Assertions.fail(); }
  @RepeatedTest(2) void passes() {}
}
