package com.google.gwt.user.client.ui;

import java.util.ArrayList;

/** Calls each {@link LoadListener} that it holds when the event begins. */
public class LoadListenerCollection extends ArrayList<LoadListener> {
  public void fireLoad(Widget sender) {
    for (LoadListener each : new ArrayList<>(this)) {
      each.onLoad(sender);
    }
  }

  public void fireError(Widget sender) {
    for (LoadListener each : new ArrayList<>(this)) {
      each.onError(sender);
    }
  }
}
