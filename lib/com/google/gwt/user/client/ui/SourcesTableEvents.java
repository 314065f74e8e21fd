package com.google.gwt.user.client.ui;

/** Accepts {@link TableListener}s. */
public interface SourcesTableEvents {
  void addTableListener(TableListener listener);

  void removeTableListener(TableListener listener);
}
