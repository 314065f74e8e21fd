package com.google.gwt.core.ext;

import java.util.Arrays;

/** Takes a generator's messages. Errors and warnings are shown, with the branches that led to them. */
public interface TreeLogger {
  /** How much a message matters. */
  class Type {
    private final String label;
    private final int rank;

    private Type(String label, int rank) {
      this.label = label;
      this.rank = rank;
    }

    public static Type[] instances() {
      return new Type[] {ERROR, WARN, INFO, TRACE, DEBUG, SPAM, ALL};
    }

    /** Whatever the label's case; null for an unknown one. */
    public static Type valueOf(String label) {
      return Arrays.stream(instances()).filter(type -> type.label.equalsIgnoreCase(label)).findAny().orElse(null);
    }

    public String getLabel() {
      return label;
    }

    public boolean isLowerPriorityThan(Type other) {
      return other == null || rank > other.rank;
    }

    public boolean needsAttention() {
      return this == ERROR || this == WARN;
    }

    @Override
    public String toString() {
      return label;
    }
  }

  Type ERROR = new Type("ERROR", 0);
  Type WARN = new Type("WARN", 1);
  Type INFO = new Type("INFO", 2);
  Type TRACE = new Type("TRACE", 3);
  Type DEBUG = new Type("DEBUG", 4);
  Type SPAM = new Type("SPAM", 5);
  Type ALL = new Type("ALL", 6);

  /** Drops every message. */
  TreeLogger NULL = new com.google.gwt.core.ext.impl.Logger(null, "");

  /** Logs a message, and gives a logger for what belongs under it. */
  TreeLogger branch(Type type, String message, Throwable cause);

  default TreeLogger branch(Type type, String message) {
    return branch(type, message, null);
  }

  boolean isLoggable(Type type);

  void log(Type type, String message, Throwable cause);

  default void log(Type type, String message) {
    log(type, message, null);
  }
}
