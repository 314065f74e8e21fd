package org.junit.rules;

import com.google.gwt.junit.client.impl.Steps;
import org.junit.runner.Description;
import org.junit.runners.model.Statement;

/** Checks something after a test that has passed. */
public abstract class Verifier implements TestRule {
  @Override
  public Statement apply(Statement base, Description description) {
    return Steps.statement(() -> {
      base.evaluate();
      verify();
    });
  }

  protected void verify() throws Throwable {}
}
