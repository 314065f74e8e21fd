package com.google.gwt.junit.client.impl;

import com.google.gwt.core.client.GWT;

/** Lets the runner hear of what nothing catches. gwt-user has a class of its own for this. */
final class Uncaught {
  private Uncaught() {}

  static void sendTo(GWT.UncaughtExceptionHandler handler) {
    GWT.setUncaughtExceptionHandler(handler);
  }
}
