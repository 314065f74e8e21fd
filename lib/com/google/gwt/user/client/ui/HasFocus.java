package com.google.gwt.user.client.ui;

/** Takes the keyboard's focus. */
public interface HasFocus extends SourcesFocusEvents, SourcesKeyboardEvents {
  int getTabIndex();

  /** With -1, Tab skips the widget. */
  void setTabIndex(int position);

  /** The key that, with the browser's modifier, moves the focus here. */
  void setAccessKey(char letter);

  /** Takes the focus, or gives it up. */
  void setFocus(boolean takes);
}
