package com.google.gwt.user.client.ui;

/** Passes on the events of an inner widget as those of its owner. */
public class DelegatingKeyboardListenerCollection extends KeyboardListenerCollection implements KeyboardListener {
  private final Widget spokesman;

  public DelegatingKeyboardListenerCollection(Widget owner, SourcesKeyboardEvents inner) {
    spokesman = owner;
    inner.addKeyboardListener(this);
  }

  @Override
  public void onKeyDown(Widget sender, char key, int modifiers) {
    fireKeyDown(spokesman, key, modifiers);
  }

  @Override
  public void onKeyPress(Widget sender, char key, int modifiers) {
    fireKeyPress(spokesman, key, modifiers);
  }

  @Override
  public void onKeyUp(Widget sender, char key, int modifiers) {
    fireKeyUp(spokesman, key, modifiers);
  }
}
