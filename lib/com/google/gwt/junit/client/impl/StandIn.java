package com.google.gwt.junit.client.impl;

import junit.framework.TestCase;

/** A test of JUnit 3 that runs some other code, and is reported under the name of another class. */
public final class StandIn extends TestCase {
  final String className;
  private final Step step;
  /** What a filter looks at, if that is not the name. */
  String method;
  /** It stands for a test that the program of another module runs. */
  boolean isElsewhere;

  public StandIn(String className, String name, Step step) {
    super(name);
    this.className = className;
    this.step = step;
  }

  static StandIn throwing(String className, String name, Throwable thrown) {
    return new StandIn(className, name, () -> {
      throw thrown;
    });
  }

  @Override
  protected void runTest() throws Throwable {
    step.run();
  }

  @Override
  public String toString() {
    return getName() + "(" + className + ")";
  }
}
