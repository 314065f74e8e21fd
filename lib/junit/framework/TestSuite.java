package junit.framework;

import com.google.gwt.junit.client.impl.Cases;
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
    for (String method : Cases.namesOf(type)) {
      tests.add(Cases.create(type, method));
    }
    if (tests.isEmpty()) {
      tests.add(new TestCase("warning") {
        @Override
        protected void runTest() {
          fail("No tests found in " + type.getName() + "; only gwtc test can list them");
        }
      });
    }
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
    tests.forEach(test -> test.run(result));
  }
}
