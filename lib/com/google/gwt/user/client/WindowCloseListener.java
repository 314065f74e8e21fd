package com.google.gwt.user.client;

/** Hears that the user is leaving the page. */
public interface WindowCloseListener extends java.util.EventListener {
  /** Anything but null makes the browser ask the user first. Browsers do not show the text. */
  String onWindowClosing();

  void onWindowClosed();
}
