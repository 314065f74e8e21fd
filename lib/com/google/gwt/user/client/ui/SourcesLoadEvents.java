package com.google.gwt.user.client.ui;

/** Accepts {@link LoadListener}s. */
public interface SourcesLoadEvents {
  void addLoadListener(LoadListener listener);

  void removeLoadListener(LoadListener listener);
}
