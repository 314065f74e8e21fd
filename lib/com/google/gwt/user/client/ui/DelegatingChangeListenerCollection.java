package com.google.gwt.user.client.ui;

/** Passes on the events of an inner widget as those of its owner. */
public class DelegatingChangeListenerCollection extends ChangeListenerCollection implements ChangeListener {
  private final Widget spokesman;

  public DelegatingChangeListenerCollection(Widget owner, SourcesChangeEvents inner) {
    spokesman = owner;
    inner.addChangeListener(this);
  }

  @Override
  public void onChange(Widget sender) {
    fireChange(spokesman);
  }
}
