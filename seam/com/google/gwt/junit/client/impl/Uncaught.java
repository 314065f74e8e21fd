package com.google.gwt.junit.client.impl;

import com.google.gwt.core.client.GWT;
import com.google.gwt.core.client.impl.Impl;

/** Lets the runner hear of what nothing catches, even once a test has set a handler of its own. */
final class Uncaught {
  private Uncaught() {}

  static void sendTo(GWT.UncaughtExceptionHandler handler) {
    Impl.setUncaughtExceptionHandlerForTest(handler);
    GWT.setUncaughtExceptionHandler(handler);
  }
}
