package com.google.gwt.user.client.ui;

/** Passes on the events of an inner widget as those of its owner. */
public class DelegatingClickListenerCollection extends ClickListenerCollection implements ClickListener {
  private final Widget spokesman;

  public DelegatingClickListenerCollection(Widget owner, SourcesClickEvents inner) {
    spokesman = owner;
    inner.addClickListener(this);
  }

  @Override
  public void onClick(Widget sender) {
    fireClick(spokesman);
  }
}
