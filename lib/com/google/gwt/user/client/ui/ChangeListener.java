package com.google.gwt.user.client.ui;

/** Hears that the user has changed a value. */
public interface ChangeListener extends java.util.EventListener {
  void onChange(Widget sender);
}
