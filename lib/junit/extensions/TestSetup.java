package junit.extensions;

import junit.framework.Test;
import junit.framework.TestResult;

/** A fixture that several tests share. */
public class TestSetup extends TestDecorator {
  public TestSetup(Test test) {
    super(test);
  }

  protected void setUp() throws Exception {}

  protected void tearDown() throws Exception {}

  @Override
  public void run(TestResult result) {
    result.runProtected(this, () -> {
      setUp();
      basicRun(result);
      tearDown();
    });
  }
}
