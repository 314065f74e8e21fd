package org.junit.runners;

import org.junit.runner.Runner;

/** Stands for the usual way to run a class of tests. */
public final class JUnit4 extends Runner {
  private JUnit4() {}
}
