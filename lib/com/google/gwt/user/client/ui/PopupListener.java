package com.google.gwt.user.client.ui;

/** Hears that a popup has closed; {@code byItself} if the user dismissed it. */
public interface PopupListener extends java.util.EventListener {
  void onPopupClosed(PopupPanel popup, boolean byItself);
}
