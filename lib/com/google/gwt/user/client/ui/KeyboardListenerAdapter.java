package com.google.gwt.user.client.ui;

/** A {@link KeyboardListener} that ignores everything, for subclasses that want only some of its events. */
public class KeyboardListenerAdapter implements KeyboardListener {
  @Override
  public void onKeyDown(Widget sender, char key, int modifiers) {}

  @Override
  public void onKeyPress(Widget sender, char key, int modifiers) {}

  @Override
  public void onKeyUp(Widget sender, char key, int modifiers) {}
}
