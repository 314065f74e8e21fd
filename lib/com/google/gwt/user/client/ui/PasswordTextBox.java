package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.DOM;

/** One line of text that is not shown. Style: {@code gwt-PasswordTextBox}. */
public class PasswordTextBox extends TextBoxBase {
  public PasswordTextBox() {
    super(DOM.createInputPassword());
    setStyleName("gwt-PasswordTextBox");
  }
}
