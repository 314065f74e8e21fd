package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Element;
import com.google.gwt.user.client.Event;
import com.google.gwt.user.client.impl.Aria;

/** Moves through a row or column of items with the arrow keys, Home and End. */
final class Arrows {
  private Arrows() {}

  /** The index that a key leads to, around the ends, or -1 for any other key. A key that is used is canceled. */
  static int step(Event event, Element widget, boolean vertical, int index, int count) {
    int key = Aria.navigationKey(event, widget);
    int next = -1;
    if (count == 0) {
      return next;
    }
    if (key == (vertical ? KeyboardListener.KEY_DOWN : KeyboardListener.KEY_RIGHT)) {
      next = (index + 1) % count;
    } else if (key == (vertical ? KeyboardListener.KEY_UP : KeyboardListener.KEY_LEFT)) {
      next = index > 0 ? index - 1 : count - 1;
    } else if (key == KeyboardListener.KEY_HOME) {
      next = 0;
    } else if (key == KeyboardListener.KEY_END) {
      next = count - 1;
    }
    if (next >= 0) {
      DOM.eventPreventDefault(event);
    }
    return next;
  }
}
