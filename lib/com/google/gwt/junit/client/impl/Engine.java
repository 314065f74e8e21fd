package com.google.gwt.junit.client.impl;

import org.junit.AssumptionViolatedException;
import org.opentest4j.TestAbortedException;

/** A generation of JUnit. Each has its own idea of what skips a test, and so of which of two exceptions counts. */
public enum Engine {
  JUNIT3,
  JUNIT4,
  JUPITER;

  boolean skips(Throwable thrown) {
    return thrown instanceof NotRunHere
        || (this != JUNIT3 && thrown instanceof AssumptionViolatedException)
        || (this == JUPITER && thrown instanceof TestAbortedException);
  }

  /** Runs each step, whatever those before it throw. A failure counts before a skip, and else the first does. */
  public void runEach(Step... steps) throws Throwable {
    Throwable verdict = null;
    for (Step step : steps) {
      Throwable thrown = Differences.thrownBy(step);
      if (verdict == null || (thrown != null && skips(verdict) && !skips(thrown))) {
        verdict = thrown;
      } else if (thrown != null && thrown != verdict) {
        verdict = withSuppressed(verdict, thrown);
      }
    }
    if (verdict != null) {
      throw verdict;
    }
  }

  private Throwable withSuppressed(Throwable first, Throwable later) {
    // JUnit 4 makes a failure of any two exceptions.
    Throwable verdict = this == JUNIT4 && skips(first) ? new IllegalStateException(first) : first;
    verdict.addSuppressed(later);
    return verdict;
  }
}
