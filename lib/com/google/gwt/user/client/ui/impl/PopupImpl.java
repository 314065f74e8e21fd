package com.google.gwt.user.client.ui.impl;

import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Element;

/** Makes and reveals the element of a popup. A module may replace it, to add a shadow or an animation. */
public class PopupImpl {
  public Element createElement() {
    return DOM.createDiv();
  }

  /** The element, in the popup's, that holds the child and the style names. */
  public Element getContainerElement(Element popup) {
    return popup;
  }

  /** For subclasses: the popup has been added to the page. */
  public void onShow(Element popup) {}

  /** For subclasses: the popup has been removed from the page. */
  public void onHide(Element popup) {}

  /** For subclasses: the popup has been made visible or invisible. */
  public void setVisible(Element popup, boolean visible) {}
}
