package com.google.gwt.user.client;

/** Something to do later, or when a menu item is chosen. */
public interface Command {
  void execute();
}
