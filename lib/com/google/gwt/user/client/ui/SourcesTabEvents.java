package com.google.gwt.user.client.ui;

/** Accepts {@link TabListener}s. */
public interface SourcesTabEvents {
  void addTabListener(TabListener listener);

  void removeTabListener(TabListener listener);
}
