package junit.framework;

/** Hears of all that a {@link TestResult} is told. */
public interface TestListener {
  void startTest(Test test);

  void addFailure(Test test, AssertionFailedError failure);

  void addError(Test test, Throwable thrown);

  void endTest(Test test);
}
