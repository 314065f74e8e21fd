package com.google.gwt.user.client.ui;

/** Hears that an item was selected, opened or closed. */
public interface TreeListener extends java.util.EventListener {
  void onTreeItemSelected(TreeItem item);

  void onTreeItemStateChanged(TreeItem item);
}
