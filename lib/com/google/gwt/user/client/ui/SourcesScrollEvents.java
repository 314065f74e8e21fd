package com.google.gwt.user.client.ui;

/** Accepts {@link ScrollListener}s. */
public interface SourcesScrollEvents {
  void addScrollListener(ScrollListener listener);

  void removeScrollListener(ScrollListener listener);
}
