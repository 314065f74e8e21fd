package com.google.gwt.dev.shell;

/** During development, JavaScript has handed Java a value of the wrong type. A production build never throws it. */
public class HostedModeException extends RuntimeException {
  public HostedModeException(String message) {
    super(message);
  }

  /** The compiler calls this. */
  static void reject(String source, String found, String expected) {
    throw new HostedModeException(source + " a JavaScript " + found + " where " + expected + " was expected");
  }
}
