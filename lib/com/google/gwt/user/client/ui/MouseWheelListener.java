package com.google.gwt.user.client.ui;

/** Hears of turns of the mouse wheel. */
public interface MouseWheelListener extends java.util.EventListener {
  void onMouseWheel(Widget sender, MouseWheelVelocity turn);
}
