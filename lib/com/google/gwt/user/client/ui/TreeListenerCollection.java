package com.google.gwt.user.client.ui;

import java.util.ArrayList;

/** Calls each {@link TreeListener} that it holds when the event begins. */
public class TreeListenerCollection extends ArrayList<TreeListener> {
  public void fireItemSelected(TreeItem item) {
    for (TreeListener each : new ArrayList<>(this)) {
      each.onTreeItemSelected(item);
    }
  }

  public void fireItemStateChanged(TreeItem item) {
    for (TreeListener each : new ArrayList<>(this)) {
      each.onTreeItemStateChanged(item);
    }
  }
}
