package com.google.gwt.user.client;

/** Says that a command was stopped before its end. */
public class CommandCanceledException extends RuntimeException {
  private final transient Command canceled;

  public CommandCanceledException(Command canceled) {
    this.canceled = canceled;
  }

  public Command getCommand() {
    return canceled;
  }
}
