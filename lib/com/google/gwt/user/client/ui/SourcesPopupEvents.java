package com.google.gwt.user.client.ui;

/** Accepts {@link PopupListener}s. */
public interface SourcesPopupEvents {
  void addPopupListener(PopupListener listener);

  void removePopupListener(PopupListener listener);
}
