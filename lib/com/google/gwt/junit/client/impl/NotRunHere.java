package com.google.gwt.junit.client.impl;

/** Skips a test, under any generation of JUnit. */
public final class NotRunHere extends RuntimeException {
  NotRunHere(String reason) {
    super(reason);
  }

  public static void skip() {
    throw new NotRunHere("@DoNotRunWith(Platform.Prod)");
  }
}
