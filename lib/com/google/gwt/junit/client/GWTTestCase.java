package com.google.gwt.junit.client;

import com.google.gwt.junit.client.impl.Runner;
import junit.framework.TestCase;

/** A test that runs in a page, as a part of a module. */
public abstract class GWTTestCase extends TestCase {
  /** The module that the test is compiled in. With null, it is a plain {@code TestCase}. */
  public abstract String getModuleName();

  /** With false, what the test method throws also reaches the page, where a debugger can stop at it. */
  public boolean catchExceptions() {
    return true;
  }

  /** Whether the test has no module. */
  public boolean isPureJava() {
    return getModuleName() == null;
  }

  /** Is given what nothing catches while the test runs, and fails the test with it. */
  protected void reportUncaughtException(Throwable thrown) {
    Runner.fail(thrown);
  }

  /** Runs after {@code setUp}. */
  protected void gwtSetUp() throws Exception {}

  /** Runs before {@code tearDown}, when the test has finished. */
  protected void gwtTearDown() throws Exception {}

  /** Keeps the test open after its method returns: until {@link #finishTest}, an uncaught exception, or the timeout. */
  protected final void delayTestFinish(int timeoutMillis) {
    Runner.delay(timeoutMillis);
  }

  protected final void finishTest() {
    Runner.finishDelayed();
  }

  /** Notes a step, which is shown if the test fails. */
  public final void addCheckpoint(String message) {
    Runner.checkpoints().add(message);
  }

  public final void clearCheckpoints() {
    Runner.checkpoints().clear();
  }

  public final String[] getCheckpoints() {
    return Runner.checkpoints().toArray(new String[0]);
  }

  /** What this test has measured so far. It is null when no test is running. */
  protected final TestResults getTestResults() {
    return Runner.results();
  }

  @Override
  public void runBare() throws Throwable {
    Runner.runBare(this, this::begin);
  }

  private void begin() throws Throwable {
    setUp();
    Runner.afterwards(this::tearDown);
    gwtSetUp();
    Runner.afterwards(this::gwtTearDown);
    try {
      runTest();
    } catch (Throwable thrown) {
      if (!catchExceptions()) {
        reportToPage(thrown);
      }
      throw thrown;
    }
  }

  private static native void reportToPage(Throwable thrown) /*-{
    queueMicrotask(() => { throw thrown; });
  }-*/;
}
