package com.google.gwt.user.client.ui;

/** Is given the new position of what has scrolled. */
public interface ScrollListener extends java.util.EventListener {
  void onScroll(Widget sender, int left, int top);
}
