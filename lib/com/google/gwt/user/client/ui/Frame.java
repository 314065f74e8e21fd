package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.DOM;

/** Another page, in an {@code iframe}. */
public class Frame extends Widget {
  public Frame() {
    setElement(DOM.createIFrame());
  }

  public Frame(String address) {
    this();
    setUrl(address);
  }

  public String getUrl() {
    return DOM.getElementProperty(getElement(), "src");
  }

  public void setUrl(String address) {
    DOM.setElementProperty(getElement(), "src", address);
  }
}
