package com.google.gwt.user.client.ui;

/** Accepts {@link ChangeListener}s. */
public interface SourcesChangeEvents {
  void addChangeListener(ChangeListener listener);

  void removeChangeListener(ChangeListener listener);
}
