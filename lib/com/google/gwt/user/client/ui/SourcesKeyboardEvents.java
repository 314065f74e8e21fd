package com.google.gwt.user.client.ui;

/** Accepts {@link KeyboardListener}s. */
public interface SourcesKeyboardEvents {
  void addKeyboardListener(KeyboardListener listener);

  void removeKeyboardListener(KeyboardListener listener);
}
