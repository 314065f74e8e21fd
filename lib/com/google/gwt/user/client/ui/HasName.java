package com.google.gwt.user.client.ui;

/** Has a name under which a form submits it. */
public interface HasName {
  String getName();

  void setName(String name);
}
