package four;

import base.Log;
import org.junit.*;
import org.junit.runner.RunWith;
import org.junit.runners.*;

public class Rules {
  public abstract static class Base {
    @BeforeClass public static void once() { Log.line("order", "base once"); }
    @BeforeClass public static void hidden() { Log.line("order", "base hidden"); }
    @AfterClass public static void end() { Log.line("order", "base end"); }
    @Before public void up() { Log.line("order", "base up"); }
    @After public void down() { Log.line("order", "base down"); }
    @Test public void inherited() { Log.line("order", "inherited"); }
    @Ignore @Test public void revived() {}
    @Test public void stillRuns() {}
  }

  public interface Contract { @Test default void unseen() { Assert.fail(); } }

  public static class Order extends Base implements Contract {
    @BeforeClass public static void hidden() { Log.line("order", "own hidden"); }
    @Before public void a() { Log.line("order", "a"); }
    @Before public void b() { Log.line("order", "b"); }
    @After public void c() { Log.line("order", "c"); }
    @After public void d() { Log.line("order", "d"); }
    @Test public void zebra() { Log.line("order", "zebra"); }
    @Test public void apple() { Log.line("order", "apple"); }
    @Test @Override public void revived() { Assert.fail(); }
    @Ignore @Override public void stillRuns() { Assert.fail(); }
  }

  public static class Outcomes {
    private static class Secret extends Exception {}

    @Test(expected = Secret.class) public void expected() throws Exception { throw new Secret(); }
    @Test(expected = Error.class) public void nothingThrown() {}
    @Test(expected = Error.class) public void assumes() { Assume.assumeTrue(false); }
    @Test(timeout = 20) public void late() { Log.compute(200); }
    @Test public void abortsAsJupiter() { org.junit.jupiter.api.Assumptions.assumeTrue(false); }
  }

  public static class AssumesTwice {
    @After public void down() { Assume.assumeTrue(false); }
    @Test public void assumes() { Assume.assumeTrue(false); }
    @Test public void passes() {}
  }

  public static class AllIgnored { @BeforeClass public static void up() { Assert.fail(); } @Ignore @Test public void one() {} }
  public static class ClassThrows { @BeforeClass public static void up() { Assert.fail(); } @Test public void one() {} }
  public static class ClassAssumes { @BeforeClass public static void up() { Assume.assumeTrue(false); } @Test public void one() {} }
  public static class NotPublic { @Test void one() {} @Test public void two() {} }
  public static class StaticTest { @Test public static void one() {} }
  public static class InstanceOnce { @BeforeClass public void up() {} @Test public void one() {} }
  public static class NoConstructor { NoConstructor() {} @Test public void one() {} }
  @RunWith(JUnit4.class) public static class Empty {}
  @RunWith(JUnit4.class) public abstract static class RunWithBase extends junit.framework.TestCase {}
  public static class BelowRunWith extends RunWithBase { public void testUnseen() { fail(); } @Test public void one() {} }
  static class Helper { @Test public void unseen() { Assert.fail(); } }

  @RunWith(Suite.class) @Suite.SuiteClasses({InSuite.class, Inner.class})
  public static class All {
    static String state = "outside";
    @BeforeClass public static void up() { state = "inside"; }
    @AfterClass public static void down() { state = "outside"; }
  }

  public static class Inner {
    public static junit.framework.Test suite() {
      junit.framework.TestSuite suite = new junit.framework.TestSuite();
      suite.addTest(new junit.framework.TestCase("isInside") { protected void runTest() { assertEquals("inside", All.state); } });
      return suite;
    }
  }

  public static class InSuite { @Test public void isInside() { Assert.assertEquals("inside", All.state); } }
  @RunWith(Suite.class) public static class Unlisted {}
}
