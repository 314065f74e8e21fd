package com.google.gwt.junit.client.impl;

/** What the annotations of a method demand of a call to it. */
public final class Steps {
  private Steps() {}

  public static void expect(Class<?> type, Step step) throws Throwable {
    Throwable thrown = Differences.thrownBy(step);
    if (!type.isInstance(thrown)) {
      throw Engine.JUNIT4.skips(thrown) ? thrown : new AssertionError(Differences.ofThrown(type, thrown), thrown);
    }
  }

  /** Nothing can interrupt the step, so the host ends one that goes on for much longer. */
  public static void within(double milliseconds, Step step) throws Throwable {
    Host.setDeadline(milliseconds);
    double start = Host.now();
    Throwable thrown = Differences.thrownBy(step);
    double taken = Host.now() - start;
    Host.waits(0);
    if (taken > milliseconds) {
      throw new IllegalStateException("timed out after " + Math.round(milliseconds) + " ms", thrown);
    }
    if (thrown != null) {
      throw thrown;
    }
  }
}
