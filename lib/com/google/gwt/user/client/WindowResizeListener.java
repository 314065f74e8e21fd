package com.google.gwt.user.client;

/** Is given the size of the window's client area when that changes. */
public interface WindowResizeListener extends java.util.EventListener {
  void onWindowResized(int width, int height);
}
