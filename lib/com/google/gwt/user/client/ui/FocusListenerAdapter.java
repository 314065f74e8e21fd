package com.google.gwt.user.client.ui;

/** A {@link FocusListener} that ignores everything, for subclasses that want only some of its events. */
public abstract class FocusListenerAdapter implements FocusListener {
  @Override
  public void onFocus(Widget sender) {}

  @Override
  public void onLostFocus(Widget sender) {}
}
