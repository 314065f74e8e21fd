package com.google.gwt.user.client.ui.impl;

import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Element;

/** The cursor and the selection of a text field. */
public class TextBoxImpl {
  public int getCursorPos(Element field) {
    return DOM.getElementPropertyInt(field, "selectionStart");
  }

  public int getTextAreaCursorPos(Element field) {
    return getCursorPos(field);
  }

  public int getSelectionLength(Element field) {
    return DOM.getElementPropertyInt(field, "selectionEnd") - getCursorPos(field);
  }

  public native void setSelectionRange(Element field, int start, int length) /*-{
    field.setSelectionRange(start, start + length);
  }-*/;
}
