package org.junit.rules;

import com.google.gwt.junit.client.impl.Engine;
import com.google.gwt.junit.client.impl.Steps;
import org.junit.runner.Description;
import org.junit.runners.model.Statement;

/** Sets something up, and takes it down whatever the test does. */
public abstract class ExternalResource implements TestRule {
  @Override
  public Statement apply(Statement base, Description description) {
    return Steps.statement(() -> {
      before();
      Engine.JUNIT4.runEach(base::evaluate, this::after);
    });
  }

  protected void before() throws Throwable {}

  protected void after() {}
}
