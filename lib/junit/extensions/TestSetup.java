package junit.extensions;

import com.google.gwt.junit.client.impl.Differences;
import junit.framework.Assert;
import junit.framework.Test;
import junit.framework.TestResult;

/** A fixture that several tests share. {@code gwtc test} sets it up once for each class of tests in it. */
public class TestSetup extends Assert implements Test {
  protected Test fTest;

  public TestSetup(Test test) {
    fTest = test;
  }

  public Test getTest() {
    return fTest;
  }

  protected void setUp() throws Exception {}

  protected void tearDown() throws Exception {}

  @Override
  public int countTestCases() {
    return fTest.countTestCases();
  }

  @Override
  public final void run(TestResult result) {
    Throwable thrown = Differences.thrownBy(() -> {
      setUp();
      fTest.run(result);
      tearDown();
    });
    if (thrown != null) {
      result.addError(this, thrown);
    }
  }
}
