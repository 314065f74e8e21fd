package three;

import base.Log;
import java.util.Collections;
import junit.extensions.*;
import junit.framework.*;

public class Suites {
  public static class Plain extends TestCase {
    public void testPasses() {}
    public void testFails() { fail(); }
    public void testAssumes() { org.junit.Assume.assumeTrue(false); }
    @org.junit.Ignore public void testNotIgnored() { fail(); }
    public static void testStatic() {}
    public int testNotVoid() { throw new Error(); }
  }

  public static class Hidden extends TestCase { void testHidden() {} public void testShown() {} }
  public static class NoTests extends TestCase {}
  public static class NoConstructor extends TestCase { public NoConstructor(int number) {} public void testAny() {} }
  public static class NotStatic { public Test suite() { return new TestSuite(); } }
  public static class Throws { public static Test suite() { throw new IllegalStateException(); } }

  public static class Picks extends TestCase {
    static Class<?> chosen() { return Picks.class; }

    public void other() {}
    public void testFails() { fail(); }
    public void testLeftOut() { fail(); }

    public static Test suite() {
      TestSuite suite = new TestSuite();
      suite.addTest(TestSuite.createTest(chosen(), "oth" + "er"));
      suite.addTest(TestSuite.createTest(chosen(), "absent"));
      for (Test test : Collections.list(new TestSuite(chosen()).tests())) {
        if (test instanceof Picks picks && picks.getName().endsWith("Fails")) suite.addTest(test);
      }
      return suite;
    }
  }

  public static class Decorated extends TestCase {
    static int count;

    public static Test suite() {
      return new TestSetup(new RepeatedTest(new TestSuite(Decorated.class), 2)) {
        protected void setUp() { Log.line("decorated", "up"); }
        protected void tearDown() { Log.line("decorated", "down"); }
      };
    }

    public void testCounts() { Log.line("decorated", "run " + ++count); }
  }

  public static class OwnRun {
    static boolean isInside;

    public static Test suite() {
      TestSuite suite = new TestSuite() {
        public void runTest(Test test, TestResult result) {
          isInside = true;
          super.runTest(test, result);
          isInside = false;
        }
      };
      suite.addTest(new TestCase("isOutside") { protected void runTest() { assertFalse(isInside); } });
      return suite;
    }
  }

  public static class Adapted {
    static boolean isReady;

    public static Test suite() { return new JUnit4TestAdapter(Adapted.class); }
    @org.junit.BeforeClass public static void up() { isReady = true; }
    @org.junit.Test public void passes() { Assert.assertTrue(isReady); }
    @org.junit.Test public void fails() { Assert.fail(); }
  }
}
