package junit.textui;

import java.util.Collections;
import java.util.Enumeration;
import junit.framework.Test;
import junit.framework.TestFailure;
import junit.framework.TestResult;
import junit.framework.TestSuite;

/** Runs tests and prints how they ended. The {@code main} method of many a test class calls it. */
public class TestRunner {
  public static void run(Class<?> type) {
    run(new TestSuite(type));
  }

  public static TestResult run(Test test) {
    return new TestRunner().doRun(test);
  }

  public TestResult doRun(Test test) {
    TestResult result = new TestResult();
    test.run(result);
    print(result.errors());
    print(result.failures());
    System.out.println(result.runCount() + " run, " + (result.errorCount() + result.failureCount()) + " failed");
    return result;
  }

  private static void print(Enumeration<TestFailure> failures) {
    for (TestFailure failure : Collections.list(failures)) {
      System.out.println("FAIL " + failure.failedTest());
      failure.thrownException().printStackTrace(System.out);
    }
  }
}
