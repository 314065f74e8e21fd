package com.google.gwt.core.ext;

import com.google.gwt.core.ext.impl.Logger;

/** Takes a generator's messages. Errors and warnings are shown, with the branches that led to them. */
public abstract class TreeLogger {
  /** How much a message matters, from most to least. */
  public enum Type {
    ERROR,
    WARN,
    INFO,
    TRACE,
    DEBUG,
    SPAM,
    ALL;

    public static Type[] instances() {
      return values();
    }

    public String getLabel() {
      return name();
    }

    public boolean needsAttention() {
      return compareTo(WARN) <= 0;
    }

    public boolean isLowerPriorityThan(Type other) {
      return other == null || compareTo(other) > 0;
    }
  }

  /** Advice that goes with a message. */
  public abstract static class HelpInfo {
    public String getPrefix() {
      return "";
    }

    public String getAnchorText() {
      return null;
    }
  }

  public static final Type ERROR = Type.ERROR;
  public static final Type WARN = Type.WARN;
  public static final Type INFO = Type.INFO;
  public static final Type TRACE = Type.TRACE;
  public static final Type DEBUG = Type.DEBUG;
  public static final Type SPAM = Type.SPAM;
  public static final Type ALL = Type.ALL;

  /** Drops every message. */
  public static final TreeLogger NULL = new Logger(null, "");

  public abstract boolean isLoggable(Type type);

  public abstract void log(Type type, String message, Throwable cause, HelpInfo help);

  /** Logs a message, and gives a logger for what belongs under it. */
  public abstract TreeLogger branch(Type type, String message, Throwable cause, HelpInfo help);

  public final void log(Type type, String message, Throwable cause) {
    log(type, message, cause, null);
  }

  public final void log(Type type, String message) {
    log(type, message, null);
  }

  public final TreeLogger branch(Type type, String message, Throwable cause) {
    return branch(type, message, cause, null);
  }

  public final TreeLogger branch(Type type, String message) {
    return branch(type, message, null);
  }
}
