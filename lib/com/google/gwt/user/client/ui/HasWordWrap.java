package com.google.gwt.user.client.ui;

/** Has text that may be broken into lines. */
public interface HasWordWrap {
  boolean getWordWrap();

  void setWordWrap(boolean wraps);
}
