package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Element;
import com.google.gwt.user.client.impl.Aria;

/** The markup that the table-based widgets share. */
final class Tables {
  private Tables() {}

  /** Appends a new element, and returns it. */
  static Element append(Element parent, String tag) {
    Element child = DOM.createElement(tag);
    DOM.appendChild(parent, child);
    return child;
  }

  /** A table that only arranges things, and that assistive devices do not announce. */
  static Element forLayout() {
    return Aria.role(DOM.createTable(), "presentation");
  }

  /** Removes the space in and between the cells. */
  static void tighten(Element table) {
    DOM.setElementPropertyInt(table, "cellPadding", 0);
    DOM.setElementPropertyInt(table, "cellSpacing", 0);
  }

  /** The child of {@code parent} that is or holds the element, or null. */
  static Element childHolding(Element parent, Element inner) {
    while (inner != null && DOM.getParent(inner) != parent) {
      inner = DOM.getParent(inner);
    }
    return inner;
  }

  static void setContent(Element element, String content, boolean isHtml) {
    if (isHtml) {
      DOM.setInnerHTML(element, content);
    } else {
      DOM.setInnerText(element, content);
    }
  }
}
