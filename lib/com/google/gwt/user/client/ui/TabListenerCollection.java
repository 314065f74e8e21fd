package com.google.gwt.user.client.ui;

import java.util.ArrayList;

/** Calls each {@link TabListener} that it holds when the event begins. */
public class TabListenerCollection extends ArrayList<TabListener> {
  public void fireTabSelected(SourcesTabEvents sender, int index) {
    for (TabListener each : new ArrayList<>(this)) {
      each.onTabSelected(sender, index);
    }
  }

  /** False as soon as a listener refuses. */
  public boolean fireBeforeTabSelected(SourcesTabEvents sender, int index) {
    for (TabListener each : new ArrayList<>(this)) {
      if (!each.onBeforeTabSelected(sender, index)) {
        return false;
      }
    }
    return true;
  }
}
