package com.google.gwt.user.client;

/** Says that an incremental command was stopped before its end. */
public class IncrementalCommandCanceledException extends RuntimeException {
  private final transient IncrementalCommand canceled;

  public IncrementalCommandCanceledException(IncrementalCommand canceled) {
    this.canceled = canceled;
  }

  public IncrementalCommand getCommand() {
    return canceled;
  }
}
