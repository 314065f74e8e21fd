package com.google.gwt.core.ext.impl;

import com.google.gwt.core.ext.TreeLogger;
import java.util.List;

/** Collects errors and warnings. Whether an error fails the compile is known only when the generator ends. */
public final class Logger extends TreeLogger {
  /** A message, and the branches above it. */
  record Entry(Type type, String message, String branches) {}

  private final List<Entry> entries;
  private final String branches;

  /** Without a list, it drops everything. */
  public Logger(List<Entry> entries, String branches) {
    this.entries = entries;
    this.branches = branches;
  }

  @Override
  public TreeLogger branch(Type type, String message, Throwable cause, HelpInfo help) {
    log(type, message, cause, help);
    return new Logger(entries, branches.isEmpty() ? message : branches + " > " + message);
  }

  @Override
  public boolean isLoggable(Type type) {
    return entries != null && type.needsAttention();
  }

  @Override
  public void log(Type type, String message, Throwable cause, HelpInfo help) {
    if (isLoggable(type)) {
      String advice = help == null || help.getAnchorText() == null ? "" : "; " + help.getPrefix()
          + help.getAnchorText();
      entries.add(new Entry(type, message + (cause == null ? "" : " (" + Host.describe(cause) + ")") + advice,
          branches));
    }
  }
}
