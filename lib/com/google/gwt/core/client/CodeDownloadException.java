package com.google.gwt.core.client;

/** The code behind a split point did not arrive. */
public final class CodeDownloadException extends RuntimeException {
  public enum Reason {
    /** The request failed, or its answer was not the code. */
    TERMINATED
  }

  private final Reason reason;

  public CodeDownloadException(String message) {
    this(message, Reason.TERMINATED);
  }

  public CodeDownloadException(String message, Reason reason) {
    super(message);
    this.reason = reason;
  }

  public Reason getReason() {
    return reason;
  }
}
