package com.google.gwt.user.client.ui;

/** Accepts {@link FocusListener}s. */
public interface SourcesFocusEvents {
  void addFocusListener(FocusListener listener);

  void removeFocusListener(FocusListener listener);
}
