package com.google.gwt.user.client.ui;

/** Accepts {@link MouseListener}s. */
public interface SourcesMouseEvents {
  void addMouseListener(MouseListener listener);

  void removeMouseListener(MouseListener listener);
}
