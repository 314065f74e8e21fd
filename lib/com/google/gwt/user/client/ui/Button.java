package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Element;

/** The browser's own button. It never submits a form. Style: {@code gwt-Button}. */
public class Button extends ButtonBase {
  public Button() {
    super(DOM.createButton());
    DOM.setElementProperty(getElement(), "type", "button");
    setStyleName("gwt-Button");
  }

  /** The caption is HTML. */
  public Button(String html) {
    this();
    setHTML(html);
  }

  /** The caption is HTML. */
  public Button(String html, ClickListener onClick) {
    this(html);
    addClickListener(onClick);
  }

  /** Acts as if the user had clicked. */
  public void click() {
    clickOn(getElement());
  }

  private static native void clickOn(Element element) /*-{
    element.click();
  }-*/;
}
