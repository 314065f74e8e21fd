package com.google.gwt.junit.client.impl;

/** Skips a test that {@code @DoNotRunWith} keeps from compiled code. */
public final class NotRunHere extends RuntimeException {
  private NotRunHere() {
    super("@DoNotRunWith(Platform.Prod)");
  }

  public static void skip() {
    throw new NotRunHere();
  }
}
