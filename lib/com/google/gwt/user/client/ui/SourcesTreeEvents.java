package com.google.gwt.user.client.ui;

/** Accepts {@link TreeListener}s. */
public interface SourcesTreeEvents {
  void addTreeListener(TreeListener listener);

  void removeTreeListener(TreeListener listener);
}
