package com.google.gwt.junit.client;

/** A test that had called {@code delayTestFinish} has not finished in time. */
public final class TimeoutException extends RuntimeException {
  public TimeoutException() {}

  public TimeoutException(String message) {
    super(message);
  }

  public TimeoutException(String message, Throwable cause) {
    super(message, cause);
  }

  public TimeoutException(Throwable cause) {
    super(cause);
  }

  public TimeoutException(int milliseconds) {
    super("The test has not finished within " + milliseconds + " ms");
  }
}
