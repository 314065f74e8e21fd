package com.google.gwt.user.client.ui;

/** Passes on the events of an inner widget as those of its owner. */
public class DelegatingFocusListenerCollection extends FocusListenerCollection implements FocusListener {
  private final Widget spokesman;

  public DelegatingFocusListenerCollection(Widget owner, SourcesFocusEvents inner) {
    spokesman = owner;
    inner.addFocusListener(this);
  }

  @Override
  public void onFocus(Widget sender) {
    fireFocus(spokesman);
  }

  @Override
  public void onLostFocus(Widget sender) {
    fireLostFocus(spokesman);
  }
}
