package com.google.gwt.user.client.ui;

/** Has text, which is never read as markup. */
public interface HasText {
  String getText();

  void setText(String text);
}
