package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.DOM;

/** One line of text. Style: {@code gwt-TextBox}. */
public class TextBox extends TextBoxBase {
  public TextBox() {
    super(DOM.createInputText());
    setStyleName("gwt-TextBox");
  }

  public int getVisibleLength() {
    return DOM.getElementPropertyInt(getElement(), "size");
  }

  public void setVisibleLength(int characters) {
    DOM.setElementPropertyInt(getElement(), "size", characters);
  }

  /** -1 if there is no limit. */
  public int getMaxLength() {
    return DOM.getElementPropertyInt(getElement(), "maxLength");
  }

  /** A negative number lifts the limit. */
  public void setMaxLength(int characters) {
    DOM.setElementAttribute(getElement(), "maxlength", characters < 0 ? "" : "" + characters);
  }
}
