package com.google.gwt.junit.client.impl;

import com.google.gwt.core.client.GWT;
import com.google.gwt.core.client.JavaScriptObject;
import com.google.gwt.junit.client.TestResults;
import com.google.gwt.junit.client.TimeoutException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Runs the tests that {@code gwtc test} asks for, one at a time, and tells it how each one ended. */
public final class Runner {
  private static final Map<String, Step> TESTS = new HashMap<>();
  /** For each class whose fixture has been set up, what that threw, or null. */
  private static final Map<String, Throwable> PREPARED = new HashMap<>();

  /** Null between tests. */
  private static Runner current;
  /** Of the test that is running. They outlast {@code current}, for {@code tearDown} to read. */
  private static TestResults results;

  private final JavaScriptObject reply;
  private final Deque<Step> cleanups = new ArrayDeque<>();
  private final List<String> checkpoints = new ArrayList<>();
  private boolean isInBody = true;
  private boolean isWaiting;
  private int timer;

  private Runner(JavaScriptObject reply) {
    this.reply = reply;
  }

  public static void add(String id, Step test) {
    TESTS.put(id, test);
  }

  /** Runs the step before the first test of a class. If it fails, so does each of the class's tests. */
  public static void once(String className, Step step) throws Throwable {
    if (!PREPARED.containsKey(className)) {
      PREPARED.put(className, Differences.thrownBy(step));
    }
    if (PREPARED.get(className) != null) {
      throw PREPARED.get(className);
    }
  }

  /** Runs the step when the test has ended, whatever way. The last that is added runs first. */
  public static void afterwards(Step step) {
    current.cleanups.push(step);
  }

  public static void expect(Class<?> type, Step step) throws Throwable {
    Throwable thrown = Differences.thrownBy(step);
    if (!type.isInstance(thrown)) {
      throw thrown instanceof Skipped ? thrown : new AssertionError(Differences.ofThrown(type, thrown), thrown);
    }
  }

  public static List<String> checkpoints() {
    return current == null ? new ArrayList<>() : current.checkpoints;
  }

  public static TestResults results() {
    return results;
  }

  /** Keeps the test open after its method has returned. */
  public static void delay(int milliseconds) {
    Runner run = current;
    if (run != null) {
      run.isWaiting = true;
      run.timer = run.restartTimer(run.timer, milliseconds);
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

  /** Hands the host the function that runs a test. */
  public static native void start() /*-{
    $wnd.gwtcTestsReady(@com.google.gwt.junit.client.impl.Runner::run(*), @com.google.gwt.junit.client.impl.Runner::failCurrent(*));
  }-*/;

  private static void run(String id, String agent, String host, JavaScriptObject reply) {
    results = new TestResults();
    results.setAgent(agent);
    results.setHost(host);
    results.setSourceRef(GWT.getModuleBaseURL());
    Runner run = new Runner(reply);
    current = run;
    GWT.setUncaughtExceptionHandler(Runner::failCurrent);
    Throwable thrown = Differences.thrownBy(TESTS.get(id));
    run.isInBody = false;
    if (thrown != null || !run.isWaiting) {
      run.finish(thrown);
    }
  }

  /** For what no code has caught. Between tests there is none to fail. */
  private static void failCurrent(Object error) {
    Throwable failure = error instanceof Throwable thrown ? thrown : new RuntimeException("Uncaught " + error);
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
    StringWriter trace = new StringWriter();
    if (failure != null) {
      failure.printStackTrace(new PrintWriter(trace));
      checkpoints.forEach(checkpoint -> trace.write("Checkpoint: " + checkpoint + "\n"));
    }
    Trials.report(results.getTrials());
    results = null;
    send(reply, statusOf(failure), trace.toString());
  }

  private static String statusOf(Throwable failure) {
    if (failure == null || failure instanceof Skipped) {
      return failure == null ? "passed" : "skipped";
    }
    return failure instanceof AssertionError ? "failed" : "error";
  }

  /** Stops the old timer, and starts another unless the time is negative. */
  private native int restartTimer(int old, int milliseconds) /*-{
    clearTimeout(old);
    if (milliseconds < 0) return 0;
    $wnd.gwtcTestWaits(milliseconds);
    return +setTimeout(() => this.@com.google.gwt.junit.client.impl.Runner::timeOut(I)(milliseconds), milliseconds);
  }-*/;

  private static native void send(JavaScriptObject reply, String status, String trace) /*-{
    reply(status, trace);
  }-*/;
}
