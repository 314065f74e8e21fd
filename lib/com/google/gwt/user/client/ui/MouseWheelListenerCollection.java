package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Event;
import java.util.ArrayList;

/** Calls each {@link MouseWheelListener} that it holds when the event begins. */
public class MouseWheelListenerCollection extends ArrayList<MouseWheelListener> {
  public void fireMouseWheel(Widget sender, MouseWheelVelocity turn) {
    for (MouseWheelListener each : new ArrayList<>(this)) {
      each.onMouseWheel(sender, turn);
    }
  }

  /** Ignores other kinds of event. */
  public void fireMouseWheelEvent(Widget sender, Event wheel) {
    if (DOM.eventGetType(wheel) == Event.ONMOUSEWHEEL) {
      fireMouseWheel(sender, new MouseWheelVelocity(wheel));
    }
  }
}
