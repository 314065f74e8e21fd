package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.DOM;

/** Several lines of text. Style: {@code gwt-TextArea}. */
public class TextArea extends TextBoxBase {
  public TextArea() {
    super(DOM.createTextArea());
    setStyleName("gwt-TextArea");
  }

  public int getVisibleLines() {
    return DOM.getElementPropertyInt(getElement(), "rows");
  }

  public void setVisibleLines(int count) {
    DOM.setElementPropertyInt(getElement(), "rows", count);
  }

  public int getCharacterWidth() {
    return DOM.getElementPropertyInt(getElement(), "cols");
  }

  public void setCharacterWidth(int characters) {
    DOM.setElementPropertyInt(getElement(), "cols", characters);
  }
}
