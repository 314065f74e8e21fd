package com.google.gwt.user.client.ui;

import java.util.ArrayList;

/** Calls each {@link ChangeListener} that it holds when the event begins. */
public class ChangeListenerCollection extends ArrayList<ChangeListener> {
  public void fireChange(Widget sender) {
    for (ChangeListener each : new ArrayList<>(this)) {
      each.onChange(sender);
    }
  }
}
