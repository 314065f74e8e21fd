package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Element;
import com.google.gwt.user.client.impl.Aria;
import java.util.NoSuchElementException;

/** Markup with widgets in it, each placed in the element with a given id. */
public class HTMLPanel extends ComplexPanel {
  public HTMLPanel(String markup) {
    setElement(DOM.createDiv());
    DOM.setInnerHTML(getElement(), markup);
  }

  /** An id that nothing else in the page has. */
  public static String createUniqueId() {
    return Aria.id(DOM.createDiv());
  }

  /** Throws {@link NoSuchElementException} if the panel has no element with that id. */
  public void add(Widget child, String id) {
    Element slot = find(getElement(), id);
    if (slot == null) {
      throw new NoSuchElementException(id);
    }
    add(child, slot);
  }

  private static native Element find(Element root, String id) /*-{
    return root.id == id ? root : root.querySelector('[id="' + $wnd.CSS.escape(id) + '"]');
  }-*/;
}
