package com.google.gwt.user.client.ui;

/** Has content that can be given as markup. */
public interface HasHTML extends HasText {
  String getHTML();

  /** The markup is not cleaned: for what a user wrote, use {@link #setText}. */
  void setHTML(String markup);
}
