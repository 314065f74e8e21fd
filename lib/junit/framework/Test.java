package junit.framework;

/** Something that can be run: one test, or a suite of them. */
public interface Test {
  int countTestCases();

  void run(TestResult result);
}
