package org.junit.rules;

import com.google.gwt.junit.client.impl.Differences;
import com.google.gwt.junit.client.impl.Engine;
import com.google.gwt.junit.client.impl.Steps;
import org.junit.AssumptionViolatedException;
import org.junit.runner.Description;
import org.junit.runners.model.Statement;

/** Is told how each test begins and ends. */
public abstract class TestWatcher implements TestRule {
  @Override
  public Statement apply(Statement base, Description description) {
    Throwable[] outcome = new Throwable[1];
    return Steps.statement(() -> Engine.JUNIT4.runEach(
        () -> starting(description),
        () -> {
          outcome[0] = Differences.thrownBy(base::evaluate);
          if (outcome[0] != null) {
            throw outcome[0];
          }
        },
        () -> tell(outcome[0], description),
        () -> finished(description)));
  }

  private void tell(Throwable outcome, Description description) {
    if (outcome == null) {
      succeeded(description);
    } else if (outcome instanceof AssumptionViolatedException assumption) {
      skipped(assumption, description);
    } else {
      failed(outcome, description);
    }
  }

  protected void starting(Description description) {}

  protected void succeeded(Description description) {}

  protected void failed(Throwable failure, Description description) {}

  protected void skipped(AssumptionViolatedException assumption, Description description) {}

  protected void finished(Description description) {}
}
