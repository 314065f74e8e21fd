package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.DOM;

/** Markup, which is not cleaned: for what a user wrote, use {@link Label}. Style: {@code gwt-HTML}. */
public class HTML extends Label implements HasHTML {
  public HTML() {
    setStyleName("gwt-HTML");
  }

  public HTML(String markup) {
    this();
    setHTML(markup);
  }

  public HTML(String markup, boolean wraps) {
    this(markup);
    setWordWrap(wraps);
  }

  @Override
  public String getHTML() {
    return DOM.getInnerHTML(getElement());
  }

  @Override
  public void setHTML(String markup) {
    DOM.setInnerHTML(getElement(), markup);
  }
}
