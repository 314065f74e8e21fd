package junit.framework;

import com.google.gwt.junit.client.impl.Cases;
import com.google.gwt.junit.client.impl.StandIn;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;

/** A list of tests. */
public class TestSuite implements Test {
  private final List<Test> tests = new ArrayList<>();
  private String name;

  public TestSuite() {}

  public TestSuite(String name) {
    this.name = name;
  }

  /** All the tests of a class. */
  public TestSuite(Class<?> type) {
    this(type, type.getName());
  }

  public TestSuite(Class<?> type, String name) {
    this.name = name;
    tests.addAll(Cases.createAll(type));
  }

  /** A suite for each class. */
  public TestSuite(Class<?>... types) {
    for (Class<?> type : types) {
      tests.add(new TestSuite(type));
    }
  }

  public TestSuite(Class<? extends TestCase>[] types, String name) {
    this(types);
    this.name = name;
  }

  /** One test of a class. */
  public static Test createTest(Class<?> type, String name) {
    return Cases.create(type.getName(), name);
  }

  /** A test that fails with this message. */
  public static Test warning(String message) {
    return new StandIn(TestSuite.class.getName(), "warning", () -> Assert.fail(message));
  }

  public String getName() {
    return name;
  }

  public void setName(String name) {
    this.name = name;
  }

  public void addTest(Test test) {
    tests.add(test);
  }

  public void addTestSuite(Class<?> type) {
    addTest(new TestSuite(type));
  }

  public int testCount() {
    return tests.size();
  }

  public Test testAt(int index) {
    return tests.get(index);
  }

  public Enumeration<Test> tests() {
    return Collections.enumeration(tests);
  }

  public int countTestCases() {
    return tests.stream().mapToInt(Test::countTestCases).sum();
  }

  public void run(TestResult result) {
    for (int i = 0; i < tests.size() && !result.shouldStop(); i++) {
      runTest(tests.get(i), result);
    }
  }

  public void runTest(Test test, TestResult result) {
    test.run(result);
  }

  @Override
  public String toString() {
    return name == null ? super.toString() : name;
  }
}
