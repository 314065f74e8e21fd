package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Element;
import com.google.gwt.user.client.ui.HasHorizontalAlignment.HorizontalAlignmentConstant;
import com.google.gwt.user.client.ui.HasVerticalAlignment.VerticalAlignmentConstant;

/** Sizes and aligns the cells of tables. */
final class Cells {
  private Cells() {}

  /** The attribute, unlike {@code text-align}, also moves a table or a block in the cell. */
  static void align(Element cell, HorizontalAlignmentConstant alignment) {
    DOM.setElementProperty(cell, "align", alignment.getTextAlignString());
  }

  static void align(Element cell, VerticalAlignmentConstant alignment) {
    DOM.setStyleAttribute(cell, "verticalAlign", alignment.getVerticalAlignString());
  }

  /** Sets the attribute, which stylesheets can override. It would take "5em" for 5 pixels, so that is a style. */
  static native void setLength(Element cell, String dimension, String length) /*-{
    cell[dimension] = length;
    cell.style[dimension] = /^[\d.]*(px|%)?$/.test(length) ? "" : length;
  }-*/;
}
