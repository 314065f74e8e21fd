package com.google.gwt.user.client.ui;

/** Accepts {@link ClickListener}s. */
public interface SourcesClickEvents {
  void addClickListener(ClickListener listener);

  void removeClickListener(ClickListener listener);
}
