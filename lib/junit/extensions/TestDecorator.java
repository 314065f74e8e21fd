package junit.extensions;

import junit.framework.Assert;
import junit.framework.Test;
import junit.framework.TestResult;

/** A test around another. A subclass overrides {@link #run}, and calls {@link #basicRun} from there. */
public class TestDecorator extends Assert implements Test {
  protected Test fTest;

  public TestDecorator(Test test) {
    fTest = test;
  }

  public Test getTest() {
    return fTest;
  }

  public void basicRun(TestResult result) {
    getTest().run(result);
  }

  @Override
  public int countTestCases() {
    return getTest().countTestCases();
  }

  @Override
  public void run(TestResult result) {
    basicRun(result);
  }

  @Override
  public String toString() {
    return String.valueOf(getTest());
  }
}
