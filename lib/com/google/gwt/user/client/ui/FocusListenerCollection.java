package com.google.gwt.user.client.ui;

import com.google.gwt.user.client.DOM;
import com.google.gwt.user.client.Event;
import java.util.ArrayList;

/** Calls each {@link FocusListener} that it holds when the event begins. */
public class FocusListenerCollection extends ArrayList<FocusListener> {
  public void fireFocus(Widget sender) {
    for (FocusListener each : new ArrayList<>(this)) {
      each.onFocus(sender);
    }
  }

  public void fireLostFocus(Widget sender) {
    for (FocusListener each : new ArrayList<>(this)) {
      each.onLostFocus(sender);
    }
  }

  /** Ignores other kinds of event. */
  public void fireFocusEvent(Widget sender, Event event) {
    int type = DOM.eventGetType(event);
    if (type == Event.ONFOCUS) {
      fireFocus(sender);
    } else if (type == Event.ONBLUR) {
      fireLostFocus(sender);
    }
  }
}
