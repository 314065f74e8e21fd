package com.google.gwt.user.client.ui;

import java.util.ArrayList;

/** Calls each {@link ScrollListener} that it holds when the event begins. */
public class ScrollListenerCollection extends ArrayList<ScrollListener> {
  public void fireScroll(Widget sender, int left, int top) {
    for (ScrollListener each : new ArrayList<>(this)) {
      each.onScroll(sender, left, top);
    }
  }
}
