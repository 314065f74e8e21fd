package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Element;

/** A control with a caption. */
public abstract class ButtonBase extends FocusWidget implements HasHTML {
  protected ButtonBase(Element element) {
    super(element);
  }

  @Override
  public String getText() {
    return DOM.getInnerText(getElement());
  }

  @Override
  public void setText(String text) {
    DOM.setInnerText(getElement(), text);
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
