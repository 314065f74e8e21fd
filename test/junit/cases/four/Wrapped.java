package four;

import base.Log;
import java.lang.annotation.*;
import java.util.*;
import org.junit.*;
import org.junit.experimental.runners.Enclosed;
import org.junit.rules.*;
import org.junit.runner.*;
import org.junit.runners.Parameterized;
import org.junit.runners.Parameterized.*;
import org.junit.runners.model.Statement;

public class Wrapped {
  @Retention(RetentionPolicy.RUNTIME) @interface Twice {}

  static TestRule logging(String name) {
    return new ExternalResource() {
      @Override protected void before() { Log.line("rules", name + " before"); }
      @Override protected void after() { Log.line("rules", name + " after"); }
    };
  }

  public static class Order {
    @ClassRule public static TestRule once = logging("class");
    @Rule public TestRule b = logging("b");
    @Rule public TestRule a = logging("a");
    @Rule(order = 5) public TestRule inner = RuleChain.outerRule(logging("outer")).around(logging("inner"));
    @Rule public TestRule method() { return logging("method"); }
    @Rule public TestName name = new TestName();
    @Rule public TestRule watcher = new TestWatcher() {
      @Override protected void succeeded(Description test) { Log.line("rules", "passed " + test); }
      @Override protected void failed(Throwable failure, Description test) { Log.line("rules", "failed " + test.getMethodName()); }
      @Override protected void skipped(AssumptionViolatedException reason, Description test) { Log.line("rules", "skipped"); }
    };
    @Rule(order = 9) public TestRule repeating = (base, test) -> new Statement() {
      @Override public void evaluate() throws Throwable {
        for (int left = test.getAnnotation(Twice.class) == null ? 1 : 2; left > 0; left--) base.evaluate();
      }
    };

    @BeforeClass public static void start() { Log.line("rules", "start"); }
    @AfterClass public static void end() { Log.line("rules", "end"); }
    @Before public void up() { Log.line("rules", "up " + name.getMethodName()); }
    @Test @Twice public void passes() {}
    @Test public void fails() { Assert.fail(); }
    @Test public void assumes() { Assume.assumeTrue(false); }
    @Test @Ignore public void ignored() {}
  }

  public static class Expecting {
    @Rule public ExpectedException thrown = ExpectedException.none();
    @Rule public ErrorCollector errors = new ErrorCollector();
    @Rule public Timeout limit = Timeout.seconds(100);

    @Test public void right() { thrown.expect(RuntimeException.class); thrown.expectMessage("x"); Integer.parseInt("x"); }
    @Test public void otherMessage() { thrown.expectMessage("y"); Integer.parseInt("x"); }
    @Test public void otherClass() { thrown.expect(Error.class); Integer.parseInt("x"); }
    @Test public void nothing() { thrown.expect(Error.class); }
    @Test public void collected() { errors.addError(new Error()); Log.line("collect", "" + errors.checkSucceeds(() -> 1)); }
  }

  @RunWith(Parameterized.class)
  public static class ByConstructor {
    private final long number;
    public ByConstructor(long number, String text) { this.number = number; Log.line("made", number + text); }
    @Parameters(name = "{index}: {0} as {1}") public static List<Object[]> rows() {
      return Arrays.asList(new Object[][] {{1, "one"}, {-2L, null}, {"3", "three"}, {4}});
    }
    @BeforeClass public static void start() { Log.line("made", "start"); }
    @Test public void positive() { Assert.assertTrue(number > 0); }
    @Test @Ignore public void ignored() {}
  }

  @RunWith(Parameterized.class)
  public static class ByField {
    @Parameter public String text;
    @Rule public TestName name = new TestName();
    @Parameters public static Object[] rows() { return new Object[] {"a", "b"}; }
    @Test public void shows() { Log.line("field", name.getMethodName() + text); }
  }

  @RunWith(Enclosed.class)
  public static class Around {
    public static class Member { @Test public void runs() {} }
  }
}
