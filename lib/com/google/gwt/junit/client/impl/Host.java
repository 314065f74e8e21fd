package com.google.gwt.junit.client.impl;

import java.io.PrintWriter;
import java.io.StringWriter;

/** Talks to {@code gwtc test}, through {@code lib/devserver/tests.js}. */
final class Host {
  private Host() {}

  /** False when the test is not to run. {@code method} is what a filter looks at. */
  static native boolean starts(String className, String name, String method) /*-{
    return $wnd.gwtcTests.starts(className, name, method);
  }-*/;

  /** {@code thrown} is null for a test that has passed. */
  static void report(String className, String name, Engine engine, Throwable thrown, String notes) {
    if (thrown == null) {
      send(className, name, "passed", "");
    } else if (thrown instanceof NotRunHere) {
      send(className, name, "skipped", thrown.getMessage());
    } else {
      String status = engine.skips(thrown) ? "skipped" : thrown instanceof AssertionError ? "failed" : "error";
      send(className, name, status, traceOf(thrown) + notes);
    }
  }

  static String traceOf(Throwable thrown) {
    StringWriter trace = new StringWriter();
    thrown.printStackTrace(new PrintWriter(trace));
    return trace.toString();
  }

  static native void send(String className, String name, String status, String trace) /*-{
    $wnd.gwtcTests.report({ className: className, name: name, status: status, trace: trace });
  }-*/;

  /** The run's limit for a test begins anew, and is this much longer. */
  static native void waits(int milliseconds) /*-{
    $wnd.gwtcTests.send({ waits: milliseconds });
  }-*/;

  /** It takes the place of the run's limit. */
  static native void setDeadline(double milliseconds) /*-{
    $wnd.gwtcTests.send({ deadline: milliseconds });
  }-*/;

  /** Adds to the answer to the order at hand. */
  static native void answerLeaf(String className, String name, String module, int fixture, boolean isPortable) /*-{
    $wnd.gwtcTests.answer.leaves.push({
      className: className, name: name, module: module, fixture: fixture, isPortable: isPortable
    });
  }-*/;

  static native void answerInstance(String[] classNames, String name, String module) /*-{
    $wnd.gwtcTests.answer.instances.push({ classNames: [...classNames], name: name, module: module });
  }-*/;

  static native void answerMissing(String className, boolean isAdapted) /*-{
    $wnd.gwtcTests.answer.missing.push({ className: className, isAdapted: isAdapted });
  }-*/;

  static native void answerFailure(String trace) /*-{
    $wnd.gwtcTests.answer.failure = trace;
  }-*/;

  /** Ends the order at hand. */
  static native void done() /*-{
    $wnd.gwtcTests.done();
  }-*/;

  static native double now() /*-{
    return performance.now();
  }-*/;
}
