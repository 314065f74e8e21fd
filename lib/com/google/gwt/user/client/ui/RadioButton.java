package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.DOM;

/** One choice among the buttons that have the same name. Style: {@code gwt-RadioButton}. */
public class RadioButton extends CheckBox {
  public RadioButton(String group) {
    super(DOM.createInputRadio(group));
    setStyleName("gwt-RadioButton");
  }

  public RadioButton(String group, String caption) {
    this(group, caption, false);
  }

  public RadioButton(String group, String caption, boolean isHtml) {
    this(group);
    setCaptionContent(caption, isHtml);
  }
}
