package junit.extensions;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import junit.framework.Test;
import junit.framework.TestSuite;

/** For {@code gwtc test}, which runs each test by itself: enters and leaves the fixtures that a suite puts around it. */
public final class Setups {
  private static final Deque<TestSetup> ENTERED = new ArrayDeque<>();

  private Setups() {}

  /** Sets up each fixture in {@code test} that holds a test of the class, the outermost first. */
  public static void enter(Test test, Class<?> type) throws Exception {
    if (test instanceof TestSetup setup && holds(setup, type)) {
      setup.setUp();
      ENTERED.push(setup);
      enter(setup.getTest(), type);
    } else if (test instanceof TestSuite suite) {
      for (Test member : Collections.list(suite.tests())) {
        enter(member, type);
      }
    }
  }

  public static void leave() throws Exception {
    while (!ENTERED.isEmpty()) {
      ENTERED.pop().tearDown();
    }
  }

  private static boolean holds(Test test, Class<?> type) {
    if (test instanceof TestSuite suite) {
      return Collections.list(suite.tests()).stream().anyMatch(member -> holds(member, type));
    }
    return test instanceof TestSetup setup ? holds(setup.getTest(), type) : type.isInstance(test);
  }
}
