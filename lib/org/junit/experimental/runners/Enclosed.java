package org.junit.experimental.runners;

import org.junit.runner.Runner;

/** Makes a class stand for its public member classes. */
public final class Enclosed extends Runner {
  private Enclosed() {}
}
