package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.DOM;

/** A frame that links and forms can name as their target. */
public class NamedFrame extends Frame {
  /** The name must not be blank, and must have no quote, ampersand or angle bracket. */
  public NamedFrame(String name) {
    if (!isUsable(name)) {
      throw new IllegalArgumentException("Not a name for a frame: " + name);
    }
    DOM.setElementProperty(getElement(), "name", name);
  }

  public String getName() {
    return DOM.getElementProperty(getElement(), "name");
  }

  private static boolean isUsable(String name) {
    if (name == null || name.trim().isEmpty()) {
      return false;
    }
    for (char forbidden : "<>&'\"".toCharArray()) {
      if (name.indexOf(forbidden) >= 0) {
        return false;
      }
    }
    return true;
  }
}
