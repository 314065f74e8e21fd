package com.google.gwt.user.client.ui;

import java.util.ArrayList;

/** Calls each {@link PopupListener} that it holds when the event begins. */
public class PopupListenerCollection extends ArrayList<PopupListener> {
  public void firePopupClosed(PopupPanel popup, boolean byItself) {
    for (PopupListener each : new ArrayList<>(this)) {
      each.onPopupClosed(popup, byItself);
    }
  }
}
