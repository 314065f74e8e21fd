package com.google.gwt.user.client.ui;

/** Hears that a widget has gained or lost the focus. */
public interface FocusListener extends java.util.EventListener {
  void onFocus(Widget sender);

  void onLostFocus(Widget sender);
}
