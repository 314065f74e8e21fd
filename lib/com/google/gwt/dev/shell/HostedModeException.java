package com.google.gwt.dev.shell;

/** During development, JavaScript has handed Java a value of the wrong type. A production build never throws it. */
public class HostedModeException extends RuntimeException {
  private static boolean hasPassedBoolean;
  private static boolean hasPassedDouble;

  public HostedModeException(String message) {
    super(message);
  }

  /** The compiler calls this and the methods below. Java hands the value to JavaScript. */
  static void notePassed(Object value) {
    hasPassedBoolean |= value instanceof Boolean || value instanceof Object[];
    hasPassedDouble |= value instanceof Double || value instanceof Object[];
  }

  /** A Java object must have come from Java. Two of the boxes look like what JavaScript makes by itself. */
  static boolean mayBeFromJava(Object value) {
    return value instanceof Boolean ? hasPassedBoolean : !(value instanceof Double) || hasPassedDouble;
  }

  static void reject(String source, String found, String expected) {
    throw new HostedModeException(source + " a JavaScript " + found + " where " + expected + " was expected");
  }
}
