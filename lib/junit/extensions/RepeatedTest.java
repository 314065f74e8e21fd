package junit.extensions;

import junit.framework.Test;
import junit.framework.TestResult;

/** Runs a test several times. */
public class RepeatedTest extends TestDecorator {
  private final int times;

  public RepeatedTest(Test test, int times) {
    super(test);
    if (times < 0) {
      throw new IllegalArgumentException("a test cannot run " + times + " times");
    }
    this.times = times;
  }

  @Override
  public int countTestCases() {
    return times * getTest().countTestCases();
  }

  @Override
  public void run(TestResult result) {
    for (int left = times; left > 0 && !result.shouldStop(); left--) {
      basicRun(result);
    }
  }
}
