package com.google.gwt.user.client.ui.impl;

import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Element;

/** Focus, tab order and access keys of elements. Every current browser does these alike. */
public class FocusImpl {
  private static FocusImpl shared;

  public static FocusImpl getFocusImplForWidget() {
    return shared != null ? shared : (shared = new FocusImpl());
  }

  public static FocusImpl getFocusImplForPanel() {
    return getFocusImplForWidget();
  }

  /** A {@code div} that takes the focus. */
  public Element createFocusable() {
    Element box = DOM.createDiv();
    setTabIndex(box, 0);
    return box;
  }

  public native void focus(Element element) /*-{
    element.focus();
  }-*/;

  public native void blur(Element element) /*-{
    element.blur();
  }-*/;

  public int getTabIndex(Element element) {
    return DOM.getElementPropertyInt(element, "tabIndex");
  }

  public void setTabIndex(Element element, int index) {
    DOM.setElementPropertyInt(element, "tabIndex", index);
  }

  public void setAccessKey(Element element, char key) {
    DOM.setElementProperty(element, "accessKey", String.valueOf(key));
  }
}
