package junit.framework;

import com.google.gwt.junit.client.impl.Plan;

/** Lets a class of JUnit 4 stand in a suite of JUnit 3. */
public class JUnit4TestAdapter implements Test {
  private final Class<?> type;
  private final Plan plan;

  public JUnit4TestAdapter(Class<?> type) {
    this.type = type;
    plan = Plan.ofAdapted(type);
  }

  public Class<?> getTestClass() {
    return type;
  }

  @Override
  public int countTestCases() {
    return plan.size();
  }

  @Override
  public void run(TestResult result) {
    plan.runAll(result);
  }

  @Override
  public String toString() {
    return type.getName();
  }
}
