package junit.framework;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;

/** The outcomes of the tests that a program has run by itself. */
public class TestResult {
  private final List<TestFailure> failures = new ArrayList<>();
  private final List<TestFailure> errors = new ArrayList<>();
  private int runCount;

  void add(Test test, Throwable thrown) {
    runCount++;
    if (thrown != null) {
      (thrown instanceof AssertionError ? failures : errors).add(new TestFailure(test, thrown));
    }
  }

  public void addError(Test test, Throwable thrown) {
    errors.add(new TestFailure(test, thrown));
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
