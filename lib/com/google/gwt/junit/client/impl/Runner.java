package com.google.gwt.junit.client.impl;

import com.google.gwt.core.client.GWT;
import com.google.gwt.junit.client.GWTTestCase;
import com.google.gwt.junit.client.TestResults;
import com.google.gwt.junit.client.TimeoutException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Runs one test, which may go on after its method has returned, and tells the host how it ended. */
public final class Runner {
  /** Null between tests. */
  private static Runner current;
  /** Of the test that is running. They outlast {@code current}, for {@code tearDown} to read. */
  private static TestResults results;
  /** Of the innermost {@code GWTTestCase} that other code runs, and that so cannot wait. Null if there is none. */
  private static Deque<Step> borrowedCleanups;

  private final String className;
  private final String name;
  private final Engine engine;
  private final GWTTestCase test;
  private final Deque<Step> cleanups = new ArrayDeque<>();
  private final List<String> checkpoints = new ArrayList<>();
  private boolean reportsSuccess;
  private boolean isInBody = true;
  private boolean isWaiting;
  private int timer;

  /** {@code test} is the one that may wait, or null. */
  Runner(String className, String name, Engine engine, GWTTestCase test) {
    this.className = className;
    this.name = name;
    this.engine = engine;
    this.test = test;
  }

  /** Runs the test's step. Unless the host has asked for this very test, that is all of it, and it is cleaned up at once. */
  public static void runBare(GWTTestCase test, Step step) throws Throwable {
    if (current != null && current.test == test) {
      step.run();
      return;
    }
    Deque<Step> outer = borrowedCleanups;
    Deque<Step> own = new ArrayDeque<>();
    borrowedCleanups = own;
    try {
      Engine.JUNIT3.runEach(step, () -> Engine.JUNIT3.runEach(own.toArray(new Step[0])));
    } finally {
      borrowedCleanups = outer;
    }
  }

  /** Runs the step when the test has ended, whatever way. The last that is added runs first. */
  public static void afterwards(Step step) {
    (borrowedCleanups == null ? current.cleanups : borrowedCleanups).push(step);
  }

  public static List<String> checkpoints() {
    return current == null ? new ArrayList<>() : current.checkpoints;
  }

  public static TestResults results() {
    return results;
  }

  /** Keeps the test open after its method has returned. */
  public static void delay(int milliseconds) {
    if (borrowedCleanups != null || (current != null && current.test == null)) {
      throw new UnsupportedOperationException(
          "delayTestFinish() needs a test that gwtc runs as a GWTTestCase, inside nothing but TestSuite and TestSetup");
    }
    if (current != null) {
      current.isWaiting = true;
      Host.waits(milliseconds);
      current.timer = current.restartTimer(current.timer, milliseconds);
    }
  }

  public static void finishDelayed() {
    if (current == null) {
      return;
    }
    if (!current.isWaiting) {
      throw new IllegalStateException("finishTest() needs delayTestFinish() to be called first");
    }
    current.isWaiting = false;
    if (!current.isInBody) {
      current.finish(null);
    }
  }

  /** A step that reports its tests by itself needs no word of its success. */
  void run(Step step, boolean reportsSuccess) {
    this.reportsSuccess = reportsSuccess;
    results = new TestResults();
    results.setAgent(about("agent"));
    results.setHost(about("hostName"));
    results.setSourceRef(GWT.getModuleBaseURL());
    current = this;
    Uncaught.sendTo(Runner::failCurrent);
    Throwable thrown = Differences.thrownBy(step);
    isInBody = false;
    if (thrown != null || !isWaiting) {
      finish(thrown);
    }
  }

  /** For what no code has caught. Between tests there is none to fail. */
  private static void failCurrent(Object error) {
    Throwable failure = error instanceof Throwable thrown ? thrown : new RuntimeException("Uncaught " + error);
    if (current != null && current.test != null) {
      tell(current.test, failure);
    } else {
      fail(failure);
    }
  }

  /** A program may ignore a promise that is rejected, but not an assertion that fails in a promise's callback. */
  private static void noteRejection(Object reason) {
    if (reason instanceof AssertionError) {
      failCurrent(reason);
    }
  }

  private static native void tell(GWTTestCase test, Throwable failure) /*-{
    test.@com.google.gwt.junit.client.GWTTestCase::reportUncaughtException(*)(failure);
  }-*/;

  public static void fail(Throwable failure) {
    if (current != null) {
      current.finish(failure);
    } else {
      System.err.println("Uncaught after its test had ended:");
      failure.printStackTrace();
    }
  }

  private void timeOut(int milliseconds) {
    finish(new TimeoutException(milliseconds));
  }

  private void finish(Throwable thrown) {
    if (current != this) {
      return;
    }
    current = null;
    restartTimer(timer, -1);
    Throwable failure = thrown;
    for (Step cleanup : cleanups) {
      Throwable later = Differences.thrownBy(cleanup);
      failure = failure == null ? later : failure;
    }
    Trials.report(results.getTrials());
    results = null;
    if (failure != null || reportsSuccess) {
      StringBuilder notes = new StringBuilder();
      checkpoints.forEach(checkpoint -> notes.append("Checkpoint: " + checkpoint + "\n"));
      Host.report(className, name, engine, failure, notes.toString());
    }
    Host.done();
  }

  /** Stops the old timer, and starts another unless the time is negative. */
  private native int restartTimer(int old, int milliseconds) /*-{
    clearTimeout(old);
    if (milliseconds < 0) return 0;
    return +setTimeout(() => this.@com.google.gwt.junit.client.impl.Runner::timeOut(I)(milliseconds), milliseconds);
  }-*/;

  private static native String about(String key) /*-{
    return $wnd.gwtcTests[key];
  }-*/;
}
