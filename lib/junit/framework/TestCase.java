package junit.framework;

import com.google.gwt.junit.client.impl.Cases;
import com.google.gwt.junit.client.impl.Differences;
import com.google.gwt.junit.client.impl.Survey;

/** A class of tests: its public methods whose names begin with {@code test}. Each runs on an instance of its own. */
public abstract class TestCase extends Assert implements Test {
  private String name;

  public TestCase() {
    Survey.noteCreated(this);
  }

  public TestCase(String name) {
    this();
    this.name = name;
  }

  public String getName() {
    return name;
  }

  public void setName(String name) {
    this.name = name;
  }

  protected void setUp() throws Exception {}

  protected void tearDown() throws Exception {}

  /** Calls the method that has this test's name. */
  protected void runTest() throws Throwable {
    Cases.invoke(this);
  }

  public void runBare() throws Throwable {
    setUp();
    Throwable failure = Differences.thrownBy(this::runTest);
    Throwable later = Differences.thrownBy(this::tearDown);
    if (failure != null || later != null) {
      throw failure != null ? failure : later;
    }
  }

  @Override
  public int countTestCases() {
    return 1;
  }

  @Override
  public void run(TestResult result) {
    result.run(this);
  }

  protected TestResult createResult() {
    return new TestResult();
  }

  public TestResult run() {
    TestResult result = createResult();
    run(result);
    return result;
  }

  @Override
  public String toString() {
    return name + "(" + getClass().getName() + ")";
  }
}
