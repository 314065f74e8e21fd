package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.Element;

/** A widget made of another, which it hides from its users. A subclass calls {@link #initWidget} in its constructor. */
public abstract class Composite extends Widget {
  private Widget wrapped;

  /** May be called once. */
  protected void initWidget(Widget content) {
    if (wrapped != null) {
      throw new IllegalStateException("initWidget was called before");
    }
    content.removeFromParent();
    setElement(content.getElement());
    wrapped = content;
    content.joinParent(this);
  }

  /** An older name of {@link #initWidget}. */
  protected void setWidget(Widget content) {
    initWidget(content);
  }

  protected Widget getWidget() {
    return wrapped;
  }

  @Override
  public Element getElement() {
    if (wrapped == null) {
      throw new IllegalStateException("A Composite must call initWidget before it is used");
    }
    return super.getElement();
  }

  @Override
  public boolean isAttached() {
    return wrapped != null && wrapped.isAttached();
  }

  @Override
  protected void onAttach() {
    wrapped.onAttach();
    onLoad();
  }

  @Override
  protected void onDetach() {
    try {
      onUnload();
    } finally {
      wrapped.onDetach();
    }
  }
}
