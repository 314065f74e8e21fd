package com.google.gwt.user.client.ui;

/** Has a caption. */
public interface HasCaption {
  String getCaption();

  void setCaption(String caption);
}
