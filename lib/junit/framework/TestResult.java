package junit.framework;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.function.Consumer;

/** Runs tests, and collects how they ended. */
public class TestResult {
  private final List<TestFailure> failures = new ArrayList<>();
  private final List<TestFailure> errors = new ArrayList<>();
  private final List<TestListener> listeners = new ArrayList<>();
  private int runCount;
  private boolean isStopped;

  protected void run(TestCase test) {
    startTest(test);
    runProtected(test, test::runBare);
    endTest(test);
  }

  /** What the code throws counts against the test. */
  public void runProtected(Test test, Protectable code) {
    try {
      code.protect();
    } catch (AssertionFailedError failure) {
      addFailure(test, failure);
    } catch (Throwable thrown) {
      addError(test, thrown);
    }
  }

  public void startTest(Test test) {
    runCount += test.countTestCases();
    tell(listener -> listener.startTest(test));
  }

  public void endTest(Test test) {
    tell(listener -> listener.endTest(test));
  }

  public void addFailure(Test test, AssertionFailedError failure) {
    failures.add(new TestFailure(test, failure));
    tell(listener -> listener.addFailure(test, failure));
  }

  public void addError(Test test, Throwable thrown) {
    errors.add(new TestFailure(test, thrown));
    tell(listener -> listener.addError(test, thrown));
  }

  public void addListener(TestListener listener) {
    listeners.add(listener);
  }

  public void removeListener(TestListener listener) {
    listeners.remove(listener);
  }

  private void tell(Consumer<TestListener> news) {
    List.copyOf(listeners).forEach(news);
  }

  /** Asks the suites to begin no further test. */
  public void stop() {
    isStopped = true;
  }

  public boolean shouldStop() {
    return isStopped;
  }

  public int runCount() {
    return runCount;
  }

  public int failureCount() {
    return failures.size();
  }

  public int errorCount() {
    return errors.size();
  }

  public Enumeration<TestFailure> failures() {
    return Collections.enumeration(failures);
  }

  public Enumeration<TestFailure> errors() {
    return Collections.enumeration(errors);
  }

  public boolean wasSuccessful() {
    return failures.isEmpty() && errors.isEmpty();
  }
}
