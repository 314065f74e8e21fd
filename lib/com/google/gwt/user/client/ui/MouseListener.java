package com.google.gwt.user.client.ui;

/** Hears of the mouse. Positions count from the top left corner of the sender. */
public interface MouseListener extends java.util.EventListener {
  void onMouseEnter(Widget sender);

  void onMouseLeave(Widget sender);

  void onMouseDown(Widget sender, int x, int y);

  void onMouseMove(Widget sender, int x, int y);

  void onMouseUp(Widget sender, int x, int y);
}
