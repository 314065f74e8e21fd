package com.google.gwt.user.client.ui;

/** Holds widgets in order. */
public interface IndexedPanel {
  int getWidgetCount();

  Widget getWidget(int position);

  /** -1 if it is not a child. */
  int getWidgetIndex(Widget child);

  boolean remove(int position);
}
