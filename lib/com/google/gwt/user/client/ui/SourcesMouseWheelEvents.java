package com.google.gwt.user.client.ui;

/** Accepts {@link MouseWheelListener}s. */
public interface SourcesMouseWheelEvents {
  void addMouseWheelListener(MouseWheelListener listener);

  void removeMouseWheelListener(MouseWheelListener listener);
}
