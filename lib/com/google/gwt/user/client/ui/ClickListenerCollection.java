package com.google.gwt.user.client.ui;

import java.util.ArrayList;

/** Calls each {@link ClickListener} that it holds when the event begins. */
public class ClickListenerCollection extends ArrayList<ClickListener> {
  public void fireClick(Widget sender) {
    for (ClickListener each : new ArrayList<>(this)) {
      each.onClick(sender);
    }
  }
}
